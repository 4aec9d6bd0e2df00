package io.github.hdtsail.benchmarks.harness;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;

/** A table of results, as it goes into the documentation. */
public final class MarkdownTable {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private final StringBuilder text = new StringBuilder();
    private final int columns;

    /** Starts a table with these headings. */
    public MarkdownTable(String... headings) {
        columns = headings.length;
        append(List.of(headings));
        append(Collections.nCopies(columns, "---"));
    }

    /** Adds a row with a cell for each heading. */
    public void row(String... cells) {
        if (cells.length != columns) {
            throw new IllegalArgumentException(List.of(cells) + " is not " + columns + " cells");
        }
        append(List.of(cells));
    }

    private void append(List<String> cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    /** Formats a measurement to three significant digits. */
    public static String number(double value) {
        return BigDecimal.valueOf(value).round(THREE_DIGITS).toPlainString();
    }

    /** Formats a ratio. */
    public static String times(double ratio) {
        return number(ratio) + "×";
    }

    /** Formats a target with its outcome. */
    public static String target(String target, boolean met) {
        return target + (met ? ": met" : ": **missed**");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
