package io.github.hdtsail.benchmarks.server;

import static io.github.hdtsail.benchmarks.harness.MarkdownTable.number;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import io.github.hdtsail.benchmarks.harness.MarkdownTable;
import io.github.hdtsail.benchmarks.server.Checker.Verdict;
import io.github.hdtsail.benchmarks.server.Runaway.Ending;
import io.github.hdtsail.benchmarks.server.Tally.RunawayEnd;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** The tables of a soak, and whether it met every target. */
final class SoakReport {
    /** Allows for loaded classes, pooled buffers and bounded caches. */
    private static final int HEAP_SLACK_MEGABYTES = 16;

    /** A query that still runs would take a whole core. */
    private static final double IDLE_CORES = 0.5;

    /**
     * The server's heap in megabytes.
     *
     * @param before what a full collection left before the soak
     * @param floors the least that any collection left, in each equal part of the soak
     * @param after what a full collection left after the soak
     */
    record Heap(int before, List<OptionalInt> floors, int after) {}

    private final MarkdownTable measures = new MarkdownTable("Measure", "Result", "Target");
    private final MarkdownTable runaways = new MarkdownTable("Runaway query", "Endings", "Longest, s", "Target");
    private boolean passed = true;

    SoakReport(Tally tally, Heap heap, double idleCores) {
        addSmallQueries(tally);
        addHeap(heap);
        measures.row(
                "Cores in use a second after the last client",
                String.format(Locale.ROOT, "%.2f", idleCores),
                check("under " + IDLE_CORES, idleCores < IDLE_CORES));
        tally.runaways().stream()
                .collect(groupingBy(RunawayEnd::kind, TreeMap::new, toList()))
                .forEach(this::addRunaway);
    }

    private void addSmallQueries(Tally tally) {
        long wrong = tally.count(Verdict.WRONG);
        long cut = tally.count(Verdict.CUT);
        long refused = tally.count(Verdict.REFUSED);
        measures.row(
                "Small queries answered rightly", String.format(Locale.ROOT, "%,d", tally.count(Verdict.RIGHT)), "");
        measures.row(
                "Wrong, cut, refused", wrong + ", " + cut + ", " + refused, check("none", wrong + cut + refused == 0));
        LongSummaryStatistics perSecond = tally.perSecond();
        measures.row(
                "Answers in the mean and the worst second",
                number(perSecond.getAverage()) + ", " + perSecond.getMin(),
                check("some in every second", perSecond.getMin() > 0));
        double[] millis = tally.sortedMillis();
        measures.row(
                "Latency: median, 99th percentile, worst, ms",
                DoubleStream.of(0.5, 0.99, 1)
                        .mapToObj(share -> number(millis[(int) Math.ceil(share * millis.length) - 1]))
                        .collect(joining(", ")),
                "");
    }

    private void addHeap(Heap heap) {
        measures.row(
                "Least heap after a collection, by quarter, MiB",
                heap.floors().stream()
                        .map(floor -> floor.isPresent() ? String.valueOf(floor.getAsInt()) : "none")
                        .collect(joining(", ")),
                "");
        measures.row(
                "Live heap before and after, MiB",
                heap.before() + ", " + heap.after(),
                check("within " + HEAP_SLACK_MEGABYTES, heap.after() - heap.before() <= HEAP_SLACK_MEGABYTES));
    }

    private void addRunaway(Runaway kind, List<RunawayEnd> ends) {
        Map<Ending, Long> endings = ends.stream().collect(groupingBy(RunawayEnd::ending, TreeMap::new, counting()));
        runaways.row(
                kind.label,
                endings.entrySet().stream()
                        .map(ending -> ending.getKey().label + " (" + ending.getValue() + ")")
                        .collect(joining(", ")),
                number(ends.stream().mapToDouble(RunawayEnd::millis).max().orElseThrow() / 1000),
                check("503, aborted or left", endings.keySet().stream().allMatch(ending -> ending.proper)));
    }

    private String check(String target, boolean met) {
        passed &= met;
        return MarkdownTable.target(target, met);
    }

    boolean passed() {
        return passed;
    }

    String markdown() {
        return measures + "\n" + runaways;
    }
}
