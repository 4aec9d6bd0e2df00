package io.github.hdtsail.benchmarks.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.rdfhdt.hdt.exceptions.NotFoundException;
import org.rdfhdt.hdt.hdt.HDT;
import org.rdfhdt.hdt.hdt.HDTManager;
import org.rdfhdt.hdt.triples.IteratorTripleString;

/** Prints an HDT file as N-Triples with hdt-java. */
final class HdtJavaDump {
    private HdtJavaDump() {}

    public static void main(String[] args) throws IOException, NotFoundException {
        Writer out = new BufferedWriter(new OutputStreamWriter(System.out, UTF_8), 1 << 16);
        try (HDT hdt = HDTManager.mapHDT(args[0])) {
            IteratorTripleString triples = hdt.search("", "", "");
            StringBuilder line = new StringBuilder();
            while (triples.hasNext()) {
                line.setLength(0);
                triples.next().dumpNtriple(line);
                out.append(line);
            }
        }
        out.flush();
    }
}
