package io.github.hdtsail.benchmarks.access;

import static io.github.hdtsail.benchmarks.harness.MarkdownTable.number;
import static io.github.hdtsail.benchmarks.harness.MarkdownTable.target;
import static io.github.hdtsail.benchmarks.harness.MarkdownTable.times;

import io.github.hdtsail.benchmarks.harness.Figures;
import io.github.hdtsail.benchmarks.harness.MarkdownTable;
import io.github.hdtsail.benchmarks.harness.Timing;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** One data set's table of ratios and targets. A ratio above 1 is in HDTSail's favour. */
final class AccessReport {
    private static final double MB = 1e6;
    private static final String NONE = "";

    private final MarkdownTable table = new MarkdownTable("Measure", "HDTSail", "hdt-java", "Ratio", "Target");
    private final AccessResults results;
    private final Figures ours;
    private final Figures wavelet;
    private final Figures theirs;

    private AccessReport(AccessResults results) {
        this.results = results;
        ours = results.of(Engine.HDTSAIL);
        wavelet = results.of(Engine.HDTSAIL_WAVELET);
        theirs = results.of(Engine.HDT_JAVA);
    }

    static String markdown(List<AccessResults> all) {
        StringBuilder text = new StringBuilder();
        for (AccessResults results : all) {
            AccessReport report = new AccessReport(results);
            report.addOperations();
            report.addIndexAndOpening();
            report.addWavelet();
            text.append("### ")
                    .append(results.dataSet)
                    .append("\n\n")
                    .append(report.table)
                    .append('\n');
        }
        if (all.size() > 1) {
            text.append(openingSpread(all));
        }
        return text.toString();
    }

    private void addOperations() {
        List<Double> ratios = new ArrayList<>();
        results.resultCounts.forEach((operation, count) -> {
            double ratio = ratio(operation.name());
            ratios.add(ratio);
            String unit = operation.isPattern() ? "triple" : "term";
            String measure = String.format(Locale.ROOT, "`%s`, ns a %s (%,d)", operation.label(), unit, count);
            row(measure, ours, operation.name(), 1, target("1×", ratio >= 1));
        });
        double mean = Timing.geometricMean(ratios);
        table.row("Geometric mean of the above", NONE, NONE, times(mean), target("2×", mean >= 2));
    }

    private void addIndexAndOpening() {
        boolean fast = ratio(IndexProbe.SECONDS) >= 3;
        row("Building the side index, s", ours, IndexProbe.SECONDS, 1, target("3×", fast));
        boolean small = ratio(AccessResults.INDEX_BYTES) > 1;
        row("Side index, MB", ours, AccessResults.INDEX_BYTES, MB, target("smaller", small));
        row("Opening, warm JVM, ms", ours, OpenProbe.MILLIS, 1, NONE);
        boolean light = ours.get(OpenProbe.HEAP_BYTES) < 5 * MB;
        row("Heap kept, MB", ours, OpenProbe.HEAP_BYTES, MB, target("under 5 MB", light));
        if (ours.has(FirstRow.MILLIS)) {
            boolean quick = ratio(FirstRow.MILLIS) >= 2;
            row("Start to first row (hdt-jena), ms", ours, FirstRow.MILLIS, 1, target("2×", quick));
        }
    }

    private void addWavelet() {
        if (wavelet.has(Operation.P.name())) {
            row("Wavelet layout: `?P?`, ns a triple", wavelet, Operation.P.name(), 1, NONE);
        }
        row("Wavelet layout: building, s", wavelet, IndexProbe.SECONDS, 1, NONE);
        row("Wavelet layout: side index, MB", wavelet, AccessResults.INDEX_BYTES, MB, NONE);
    }

    private static String openingSpread(List<AccessResults> all) {
        DoubleSummaryStatistics millis = all.stream()
                .mapToDouble(results -> results.of(Engine.HDTSAIL).get(OpenProbe.MILLIS))
                .summaryStatistics();
        double spread = millis.getMax() / millis.getMin();
        return "HDTSail's slowest opening takes %s the time of its fastest (%s).\n"
                .formatted(times(spread), target("target within 2×", spread <= 2));
    }

    private double ratio(String figure) {
        return theirs.get(figure) / ours.get(figure);
    }

    private void row(String measure, Figures engine, String figure, double unit, String target) {
        double own = engine.get(figure) / unit;
        double peer = theirs.get(figure) / unit;
        table.row(measure, number(own), number(peer), own > 0 ? times(peer / own) : NONE, target);
    }
}
