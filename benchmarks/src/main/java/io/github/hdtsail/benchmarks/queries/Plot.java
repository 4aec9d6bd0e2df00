package io.github.hdtsail.benchmarks.queries;

import io.github.hdtsail.benchmarks.harness.MarkdownTable;
import io.github.hdtsail.benchmarks.harness.Svg;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The geometric means as SVG bars: a panel for each group of queries, linear from zero. Only queries that every peer
 * finishes count, so that no bar owes its length to the time limit.
 */
final class Plot {
    private static final int WIDTH = 720;
    private static final int MARGIN = 16;
    private static final int BARS_LEFT = 120;
    private static final int LONGEST_BAR = 500;
    private static final int LINE = 22;

    private final StringBuilder body = new StringBuilder();
    private int baseline = MARGIN + 12;

    private Plot() {}

    static String svg(List<Row> rows) {
        Plot plot = new Plot();
        plot.text(MARGIN, "font-size=\"15\" font-weight=\"bold\"", "Time a query (geometric mean; shorter is better)");
        for (Group group : List.of(Group.BASIC, Group.OTHER, Group.OWN)) {
            plot.panel(group, rows);
        }
        return Svg.document("Query times of HDTSail and its peers", WIDTH, plot.baseline + MARGIN, plot.body);
    }

    private void panel(Group group, List<Row> rows) {
        List<Row> finished = group.finishedOf(rows);
        List<Map.Entry<Engine, Double>> means = Stream.of(Engine.values())
                .flatMap(engine -> Group.mean(finished, engine).map(mean -> Map.entry(engine, mean)).stream())
                .sorted(Map.Entry.comparingByValue())
                .toList();
        if (means.isEmpty()) {
            return;
        }
        int all = group.of(rows).size();
        String count = finished.size() == all
                ? String.valueOf(all)
                : "the " + finished.size() + " of " + all + " that every peer finishes";
        baseline += LINE * 3 / 2;
        text(MARGIN, "font-weight=\"bold\"", group + " (" + count + ")");
        double longest = means.get(means.size() - 1).getValue();
        means.forEach(mean -> bar(mean.getKey(), mean.getValue(), longest));
    }

    private void bar(Engine engine, double millis, double longest) {
        baseline += LINE;
        int length = (int) Math.ceil(LONGEST_BAR * millis / longest);
        String colour = engine == Engine.HDTSAIL ? "#0969da" : "#afb8c1";
        String weight = engine == Engine.HDTSAIL ? "font-weight=\"bold\"" : "font-weight=\"normal\"";
        text(BARS_LEFT - 8, weight + " text-anchor=\"end\"", engine.toString());
        body.append("<rect x=\"" + BARS_LEFT + "\" y=\"" + (baseline - 13) + "\" width=\"" + length
                + "\" height=\"17\" fill=\"" + colour + "\"/>\n");
        text(BARS_LEFT + length + 6, weight, MarkdownTable.number(millis) + " ms");
    }

    private void text(int x, String attributes, String content) {
        body.append(Svg.text(x, baseline, attributes, content));
    }
}
