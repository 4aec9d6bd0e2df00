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
        List<String> cells = new ArrayList<>(columns.size());
        for (String column : columns) {
            Value value = row.getValue(column);
            cells.add(value == null ? "" : TerminalText.escape(spelling.spell(value)));
        }
        if (++rows > MEASURED_ROWS) {
            writeRow(cells);
            return;
        }
        pending.add(cells);
        for (int i = 0; i < widths.length; i++) {
            widths[i] = Math.max(widths[i], Math.min(MAX_COLUMN_WIDTH, TerminalText.width(cells.get(i))));
        }
        if (rows == MEASURED_ROWS) {
            writeMeasuredRows();
        }
    }

    @Override
    public void endQueryResult() {
        if (rows < MEASURED_ROWS) {
            writeMeasuredRows();
        }
        writeLine("(" + Units.count(rows) + (rows == 1 ? " row)" : " rows)"));
    }

    private void writeMeasuredRows() {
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

    private void writeLine(String line) {
        try {
            out.append(line).append('\n');
        } catch (IOException e) {
            throw new TupleQueryResultHandlerException(e);
        }
    }
}
