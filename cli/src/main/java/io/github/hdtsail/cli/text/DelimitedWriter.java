package io.github.hdtsail.cli.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.AbstractTupleQueryResultHandler;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.TupleQueryResultHandlerException;

/**
 * The CSV and TSV formats of SPARQL 1.1. RDF4J's writers for them rewrite numbers into canonical form; this one keeps
 * every term as it is stored.
 */
public final class DelimitedWriter extends AbstractTupleQueryResultHandler {
    private final Writer out;
    private final String variableMark;
    private final String separator;
    private final String lineEnd;
    private final Spelling spelling;
    private List<String> columns = List.of();

    private interface Spelling {
        void write(Value value, Writer out) throws IOException;
    }

    private interface Fields {
        void write(String column) throws IOException;
    }

    private DelimitedWriter(Writer out, String variableMark, String separator, String lineEnd, Spelling spelling) {
        this.out = out;
        this.variableMark = variableMark;
        this.separator = separator;
        this.lineEnd = lineEnd;
        this.spelling = spelling;
    }

    public static DelimitedWriter csv(Writer out) {
        return new DelimitedWriter(out, "", ",", "\r\n", DelimitedWriter::writeCsvField);
    }

    public static DelimitedWriter tsv(Writer out) {
        return new DelimitedWriter(out, "?", "\t", "\n", TermSpelling.FULL::write);
    }

    @Override
    public void startQueryResult(List<String> names) {
        columns = names;
        writeLine(name -> out.write(variableMark + name));
    }

    @Override
    public void handleSolution(BindingSet row) {
        writeLine(name -> {
            Value value = row.getValue(name);
            if (value != null) {
                spelling.write(value, out);
            }
        });
    }

    private void writeLine(Fields fields) {
        try {
            for (int i = 0; i < columns.size(); i++) {
                out.write(i == 0 ? "" : separator);
                fields.write(columns.get(i));
            }
            out.write(lineEnd);
        } catch (IOException e) {
            throw new TupleQueryResultHandlerException(e);
        }
    }

    private static void writeCsvField(Value value, Writer out) throws IOException {
        String text = value.isBNode() ? "_:" + value.stringValue() : value.stringValue();
        boolean plain =
                text.indexOf(',') < 0 && text.indexOf('"') < 0 && text.indexOf('\n') < 0 && text.indexOf('\r') < 0;
        if (plain) {
            out.write(text);
        } else {
            TermSpelling.writeQuoted(text, piece -> piece.replace("\"", "\"\""), out);
        }
    }
}
