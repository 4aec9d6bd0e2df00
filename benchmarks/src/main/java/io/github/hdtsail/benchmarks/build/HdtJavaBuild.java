package io.github.hdtsail.benchmarks.build;

import java.io.IOException;
import org.rdfhdt.hdt.enums.RDFNotation;
import org.rdfhdt.hdt.exceptions.ParserException;
import org.rdfhdt.hdt.hdt.HDT;
import org.rdfhdt.hdt.hdt.HDTManager;
import org.rdfhdt.hdt.options.HDTOptions;

/** Converts N-Triples to HDT with hdt-java in its default settings. The arguments are input, base IRI and output. */
final class HdtJavaBuild {
    private HdtJavaBuild() {}

    public static void main(String[] args) throws IOException, ParserException {
        try (HDT hdt = HDTManager.generateHDT(args[0], args[1], RDFNotation.NTRIPLES, HDTOptions.of(), null)) {
            hdt.saveToHDT(args[2], null);
        }
    }
}
