package io.github.hdtsail.cli;

import io.github.hdtsail.build.HDTBuilder;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;

/** Eight triples with the terms that output formats get wrong. */
final class Sample {
    static final String PREFIX = "PREFIX : <http://x/> ";

    private static final String TURTLE = """
            @prefix : <http://x/> .
            :a :name "Väinö" ; :knows :b, [ :name "日本"@ja ] ; :size 01 .
            :b :name "a,\\"b\\"\\r\\nc"@en ; :knows :a ; :note "\\u001B[31mred\\u009B" .
            """;

    private Sample() {}

    static Model model() throws IOException {
        return Rio.parse(new StringReader(TURTLE), RDFFormat.TURTLE);
    }

    static Path writeTo(Path folder) throws IOException {
        Path file = folder.resolve("my data.hdt");
        try (HDTBuilder builder = new HDTBuilder()) {
            builder.add(model()).write(file);
        }
        return file;
    }
}
