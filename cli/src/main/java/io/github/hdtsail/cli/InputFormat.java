package io.github.hdtsail.cli;

import java.util.Locale;
import org.eclipse.rdf4j.rio.RDFFormat;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code hdt build --format}: a syntax's name or its usual extension. */
final class InputFormat implements ITypeConverter<RDFFormat> {
    static final String NAMES = "ntriples, nquads, turtle, trig, rdfxml, jsonld or hdt";

    @Override
    public RDFFormat convert(String name) {
        return switch (name.toLowerCase(Locale.ROOT).replaceAll("[-./]", "")) {
            case "ntriples", "nt" -> RDFFormat.NTRIPLES;
            case "nquads", "nq" -> RDFFormat.NQUADS;
            case "turtle", "ttl" -> RDFFormat.TURTLE;
            case "trig" -> RDFFormat.TRIG;
            case "rdfxml", "rdf", "xml" -> RDFFormat.RDFXML;
            case "jsonld" -> RDFFormat.JSONLD;
            case "hdt" -> RDFFormat.HDT;
            default -> throw new TypeConversionException("'" + name + "' is not " + NAMES);
        };
    }
}
