package io.github.hdtsail.rio;

import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.RDFParserFactory;

/** Makes parsers for HDT in every layout. Of this one and that of {@code rdf4j-rio-hdt}, Rio keeps the last added. */
public final class HDTParserFactory implements RDFParserFactory {
    @Override
    public RDFFormat getRDFFormat() {
        return RDFFormat.HDT;
    }

    @Override
    public RDFParser getParser() {
        return new HDTParser();
    }
}
