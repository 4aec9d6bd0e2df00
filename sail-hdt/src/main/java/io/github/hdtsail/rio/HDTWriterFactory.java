package io.github.hdtsail.rio;

import java.io.OutputStream;
import java.io.Writer;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFWriter;
import org.eclipse.rdf4j.rio.RDFWriterFactory;

/** Makes writers that build an HDT file with the default options, and write it at {@code endRDF()}. */
public final class HDTWriterFactory implements RDFWriterFactory {
    @Override
    public RDFFormat getRDFFormat() {
        return RDFFormat.HDT;
    }

    @Override
    public RDFWriter getWriter(OutputStream out) {
        return new HDTWriter(out);
    }

    @Override
    public RDFWriter getWriter(OutputStream out, String baseIRI) {
        return getWriter(out);
    }

    @Override
    public RDFWriter getWriter(Writer writer) {
        throw new UnsupportedOperationException("HDT is binary; write it to an OutputStream");
    }

    @Override
    public RDFWriter getWriter(Writer writer, String baseIRI) {
        return getWriter(writer);
    }
}
