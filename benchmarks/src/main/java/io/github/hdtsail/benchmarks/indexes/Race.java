package io.github.hdtsail.benchmarks.indexes;

import io.github.hdtsail.benchmarks.harness.Timing;
import io.github.hdtsail.benchmarks.workload.Answer;
import java.util.List;
import java.util.function.IntFunction;

/** The same cases on both indexes: how many ran, and for one case the mean rows and microseconds. */
record Race(String name, int cases, double rows, double foqMicros, double k2Micros) {
    /** Compares the answers of as many cases as fit in a third of the time, and then times those on each index. */
    static Race run(String name, List<?> cases, IntFunction<Answer> foq, IntFunction<Answer> k2, int millis)
            throws Exception {
        long start = System.nanoTime();
        int done = 0;
        long rows = 0;
        do {
            Answer expected = foq.apply(done);
            Answer actual = k2.apply(done);
            if (!actual.equals(expected)) {
                throw new IllegalStateException(cases.get(done) + ": FoQ gives " + expected + ", k² gives " + actual);
            }
            rows += expected.rows();
            done++;
        } while (done < cases.size() && Timing.millisSince(start) < millis / 3.0);
        return new Race(
                name,
                done,
                (double) rows / done,
                micros(foq, done, rows, millis / 3),
                micros(k2, done, rows, millis / 3));
    }

    private static double micros(IntFunction<Answer> contender, int cases, long expectedRows, int millis)
            throws Exception {
        return Timing.warmMedian(1, millis, () -> {
            long rows = expectedRows;
            long start = System.nanoTime();
            for (int n = 0; n < cases; n++) {
                rows -= contender.apply(n).rows();
            }
            if (rows != 0) {
                throw new IllegalStateException("The answers changed between two passes");
            }
            return Timing.millisSince(start) * 1000 / cases;
        });
    }

    double slowdown() {
        return k2Micros / foqMicros;
    }
}
