package io.github.hdtsail.benchmarks.server;

import io.github.hdtsail.benchmarks.server.Checker.Verdict;
import io.github.hdtsail.benchmarks.server.Runaway.Ending;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.DoubleStream;

/** What the clients of a soak saw. Thread-safe. */
final class Tally {
    private final long[] rightBySecond;
    private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
    private final DoubleStream.Builder latencies = DoubleStream.builder();
    private final List<RunawayEnd> runaways = new ArrayList<>();

    record RunawayEnd(Runaway kind, Ending ending, double millis) {}

    Tally(int seconds) {
        rightBySecond = new long[seconds];
    }

    /** Counts a small query. Times are from the start of the soak. */
    synchronized void add(Verdict verdict, double sentMillis, double endedMillis) {
        verdicts.merge(verdict, 1L, Long::sum);
        latencies.add(endedMillis - sentMillis);
        int second = (int) (endedMillis / 1000);
        if (verdict == Verdict.RIGHT && second < rightBySecond.length) {
            rightBySecond[second]++;
        }
    }

    synchronized void add(RunawayEnd end) {
        runaways.add(end);
    }

    synchronized long count(Verdict verdict) {
        return verdicts.getOrDefault(verdict, 0L);
    }

    /** Returns the figures of the right answers in a second. */
    synchronized LongSummaryStatistics perSecond() {
        return Arrays.stream(rightBySecond).summaryStatistics();
    }

    /** Returns the small queries' times in ascending order. Call it once, after the last is added. */
    synchronized double[] sortedMillis() {
        return latencies.build().sorted().toArray();
    }

    synchronized List<RunawayEnd> runaways() {
        return List.copyOf(runaways);
    }
}
