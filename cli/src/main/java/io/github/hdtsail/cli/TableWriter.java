package io.github.hdtsail.cli;

import io.github.hdtsail.cli.text.TermSpelling;
import io.github.hdtsail.cli.text.TerminalText;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.eclipse.rdf4j.query.AbstractTupleQueryResultHandler;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.TupleQueryResultHandlerException;
import org.jspecify.annotations.Nullable;

/**
 * Writes rows in aligned columns. The first rows set the widths and the rest stream, so memory is bounded. A cell that
 * is too wide pushes its row out of line; nothing is cut short.
 */
final class TableWriter extends AbstractTupleQueryResultHandler {
    private static final int MEASURED_ROWS = 128;
    private static final int MAX_COLUMN_WIDTH = 72;

    private final Writer out;
    private final TermSpelling spelling;
    private final List<List<String>> pending = new ArrayList<>();
    private List<String> columns = List.of();
    private int[] widths = new int[0];
    private long rows;
    private boolean measuring = true;

    TableWriter(Writer out, Map<String, String> namespacesByPrefix) {
        Map<String, String> namespaces = new LinkedHashMap<>(namespacesByPrefix);
        namespaces.putIfAbsent(XSD.PREFIX, XSD.NAMESPACE);
        this.out = out;
        this.spelling = new TermSpelling(namespaces);
    }

    @Override
    public void startQueryResult(List<String> names) {
        columns = names;
        widths = names.stream().mapToInt(TerminalText::width).toArray();
    }

    @Override
    public void handleSolution(BindingSet row) {
        rows++;
        if (columns.stream().map(row::getValue).anyMatch(value -> value != null && TermSpelling.isLong(value))) {
            endMeasuring();
            writeLongRow(row);
            return;
        }
        List<String> cells = new ArrayList<>(columns.size());
        for (String column : columns) {
            cells.add(cell(row.getValue(column)));
        }
        if (!measuring) {
            writeRow(cells);
            return;
        }
        pending.add(cells);
        for (int i = 0; i < widths.length; i++) {
            widths[i] = Math.max(widths[i], Math.min(MAX_COLUMN_WIDTH, TerminalText.width(cells.get(i))));
        }
        if (rows == MEASURED_ROWS) {
            endMeasuring();
        }
    }

    private String cell(@Nullable Value value) {
        return value == null ? "" : TerminalText.escape(spelling.spell(value));
    }

    @Override
    public void endQueryResult() {
        endMeasuring();
        writeLine("(" + Units.count(rows) + (rows == 1 ? " row)" : " rows)"));
    }

    private void endMeasuring() {
        if (!measuring) {
            return;
        }
        measuring = false;
        writeRow(columns);
        writeRow(Arrays.stream(widths).mapToObj("-"::repeat).toList());
        pending.forEach(this::writeRow);
        pending.clear();
    }

    private void writeRow(List<String> cells) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            String cell = cells.get(i);
            line.append(cell).append(" ".repeat(2 + Math.max(0, widths[i] - TerminalText.width(cell))));
        }
        writeLine(line.toString().stripTrailing());
    }

    /** Writes a row that is too long to be aligned, or to be held as text. */
    private void writeLongRow(BindingSet row) {
        try {
            for (int i = 0; i < widths.length; i++) {
                Value value = row.getValue(columns.get(i));
                out.write(i == 0 ? "" : "  ");
                if (value != null && TermSpelling.isLong(value)) {
                    spelling.write(value, out);
                } else {
                    out.write(cell(value));
                }
            }
            out.write('\n');
        } catch (IOException e) {
            throw new TupleQueryResultHandlerException(e);
        }
    }

    private void writeLine(String line) {
        try {
            out.append(line).append('\n');
        } catch (IOException e) {
            throw new TupleQueryResultHandlerException(e);
        }
    }
}
