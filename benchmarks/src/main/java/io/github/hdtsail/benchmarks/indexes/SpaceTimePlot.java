package io.github.hdtsail.benchmarks.indexes;

import static io.github.hdtsail.benchmarks.harness.MarkdownTable.number;

import io.github.hdtsail.benchmarks.harness.Svg;
import java.util.List;
import java.util.stream.Stream;

/** Bits a triple against the mean time of a join, both linear from zero. A line connects a data set's two indexes. */
final class SpaceTimePlot {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 400;
    private static final int LEFT = 64;
    private static final int RIGHT = 620;
    private static final int TOP = 48;
    private static final int BOTTOM = 344;
    private static final int TICKS = 5;
    private static final String CENTRED = "text-anchor=\"middle\"";
    private static final List<String> COLOURS = List.of("#0969da", "#bc4c00", "#1a7f37");

    private final StringBuilder body = new StringBuilder();
    private final double maxBits;
    private final double maxMicros;

    private SpaceTimePlot(List<Comparison> comparisons) {
        maxBits = axisEnd(comparisons.stream().flatMap(each -> Stream.of(each.foqBits(), each.k2Bits())));
        maxMicros = axisEnd(comparisons.stream()
                .flatMap(each -> Stream.of(each.joinMean(Race::foqMicros), each.joinMean(Race::k2Micros))));
    }

    static String svg(List<Comparison> comparisons) {
        SpaceTimePlot plot = new SpaceTimePlot(comparisons);
        plot.axes();
        for (int i = 0; i < comparisons.size(); i++) {
            plot.pair(comparisons.get(i), COLOURS.get(i % COLOURS.size()));
        }
        return Svg.document("Space against time of the two indexes", WIDTH, HEIGHT, plot.body);
    }

    /** Rounds the largest value up, so that the ticks are round too. */
    private static double axisEnd(Stream<Double> values) {
        double step = values.max(Double::compare).orElseThrow() / TICKS;
        double unit = Math.pow(10, Math.floor(Math.log10(step)));
        return Math.ceil(step / unit) * unit * TICKS;
    }

    private void axes() {
        body.append(Svg.text(
                16, 28, "font-size=\"15\" font-weight=\"bold\"", "µs a join (geometric mean; lower left is better)"));
        body.append(Svg.text((LEFT + RIGHT) / 2, BOTTOM + 42, CENTRED, "Bits a triple, without the dictionary"));
        for (int tick = 0; tick <= TICKS; tick++) {
            double bits = maxBits * tick / TICKS;
            double micros = maxMicros * tick / TICKS;
            line(LEFT, y(micros), RIGHT, y(micros), "#d0d7de");
            body.append(Svg.text(LEFT - 8, y(micros) + 4, "text-anchor=\"end\"", label(micros)));
            body.append(Svg.text(x(bits), BOTTOM + 20, CENTRED, label(bits)));
        }
    }

    private static String label(double value) {
        return number(value).replaceFirst("\\.0+$", "");
    }

    private void pair(Comparison each, String colour) {
        int foqY = y(each.joinMean(Race::foqMicros));
        int k2Y = y(each.joinMean(Race::k2Micros));
        line(x(each.foqBits()), foqY, x(each.k2Bits()), k2Y, colour);
        point(x(each.foqBits()), foqY, 6, colour, each.name() + ", FoQ");
        point(x(each.k2Bits()), k2Y, 12, colour, each.name() + ", k²");
    }

    private void point(int x, int y, int lift, String colour, String label) {
        String fill = "fill=\"" + colour + "\"";
        body.append("<circle cx=\"" + x + "\" cy=\"" + y + "\" r=\"5\" " + fill + "/>\n");
        body.append(Svg.text(x + 8, y - lift, fill, label));
    }

    private void line(int x1, int y1, int x2, int y2, String colour) {
        body.append("<path d=\"M" + x1 + " " + y1 + "L" + x2 + " " + y2 + "\" stroke=\"" + colour + "\"/>\n");
    }

    private int x(double bits) {
        return LEFT + (int) Math.round((RIGHT - LEFT) * bits / maxBits);
    }

    private int y(double micros) {
        return BOTTOM - (int) Math.round((BOTTOM - TOP) * micros / maxMicros);
    }
}
