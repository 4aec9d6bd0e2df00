package io.github.hdtsail.benchmarks.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** Timing and averaging of things too slow, or too cold, for JMH. */
public final class Timing {
    private Timing() {}

    /** Returns the milliseconds since a reading of {@link System#nanoTime}. */
    public static double millisSince(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e6;
    }

    /**
     * Repeats a measurement for at least the given number of runs and milliseconds, and returns the
     * median of the later half; the earlier half is the warm-up.
     */
    public static double warmMedian(int runs, int millis, Callable<Double> measurement) throws Exception {
        List<Double> values = new ArrayList<>();
        long start = System.nanoTime();
        while (values.size() < runs || millisSince(start) < millis) {
            values.add(measurement.call());
        }
        return median(values.subList(values.size() / 2, values.size()));
    }

    /** Returns the median of at least one value. */
    public static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    /** Returns the geometric mean of at least one positive value. */
    public static double geometricMean(List<Double> values) {
        return Math.exp(values.stream().mapToDouble(Math::log).average().orElseThrow());
    }
}
