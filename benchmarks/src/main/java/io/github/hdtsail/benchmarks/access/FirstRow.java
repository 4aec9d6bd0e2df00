package io.github.hdtsail.benchmarks.access;

import io.github.hdtsail.benchmarks.harness.Checkout;
import io.github.hdtsail.benchmarks.harness.ChildProcess;
import io.github.hdtsail.benchmarks.harness.ChildProcess.Line;
import io.github.hdtsail.benchmarks.harness.Timing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The time from starting a process to reading the first row of a small query from it. */
final class FirstRow {
    static final String MILLIS = "first row millis";

    private static final String HDT_JENA_MAIN = FirstRow.class.getPackageName() + ".HdtJenaQuery";
    private static final String HEADING = "?p\t?o";

    private final String query;

    /** Asks for what the file says about the sample's first IRI subject. */
    FirstRow(Sample sample) {
        String subject = sample.triples().stream()
                .map(Sample.Triple::subject)
                .filter(term -> !term.startsWith("_:"))
                .findFirst()
                .orElseThrow();
        query = "SELECT ?p ?o WHERE { <" + subject + "> ?p ?o }";
    }

    double medianMillis(Engine engine, Path file, int runs) throws IOException, InterruptedException {
        ChildProcess process = engine == Engine.HDT_JAVA
                ? engine.jvm().main(HDT_JENA_MAIN, file, query)
                : ChildProcess.of(Checkout.launcher(), "query", file, "-q", query, "--format", "tsv");
        process.run(); // Not timed: it fills the page cache, and lets the launcher build its jar.
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            times.add(firstRow(process.run()).millis());
        }
        return Timing.median(times);
    }

    private Line firstRow(List<Line> output) {
        return output.stream()
                .dropWhile(line -> !line.text().equals(HEADING))
                .skip(1)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No row for " + query + " in " + output));
    }
}
