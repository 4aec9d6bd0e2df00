package io.github.hdtsail.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.cli.text.CheckedXmlWriter;
import io.github.hdtsail.cli.text.DelimitedWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.TupleQueryResultHandler;
import org.eclipse.rdf4j.query.impl.ListBindingSet;
import org.eclipse.rdf4j.query.resultio.sparqlxml.SPARQLBooleanXMLWriter;

/** The syntaxes in which the answers of SELECT and ASK are sent. */
enum RowSyntax {
    JSON("application/sparql-results+json", "application/json"),
    XML("application/sparql-results+xml", "application/xml", "text/xml"),
    CSV("text/csv"),
    TSV("text/tab-separated-values");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> mediaTypes;

    RowSyntax(String... mediaTypes) {
        this.mediaTypes = List.of(mediaTypes);
    }

    List<String> mediaTypes() {
        return mediaTypes;
    }

    String contentType() {
        return mediaTypes.get(0) + (this == CSV || this == TSV ? ";charset=utf-8" : "");
    }

    void writeRows(List<String> columns, Iterator<? extends BindingSet> rows, OutputStream out) throws IOException {
        switch (this) {
            case JSON -> write(columns, rows, new JsonRowWriter(out));
            case XML -> write(columns, rows, new CheckedXmlWriter(out));
            case CSV, TSV -> {
                Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
                write(columns, rows, this == CSV ? DelimitedWriter.csv(text) : DelimitedWriter.tsv(text));
                text.flush();
            }
        }
    }

    private static void write(
            List<String> columns, Iterator<? extends BindingSet> rows, TupleQueryResultHandler writer) {
        writer.startQueryResult(columns);
        rows.forEachRemaining(writer::handleSolution);
        writer.endQueryResult();
    }

    /** CSV and TSV have no form for a truth value, so there it is a table of one cell. */
    void writeBoolean(boolean answer, OutputStream out) throws IOException {
        switch (this) {
            case JSON -> out.write(("{\"head\":{},\"boolean\":" + answer + "}\n").getBytes(UTF_8));
            case XML -> new SPARQLBooleanXMLWriter(out).handleBoolean(answer);
            case CSV, TSV -> {
                List<String> column = List.of("boolean");
                writeRows(
                        column,
                        List.of(new ListBindingSet(column, Values.literal(answer)))
                                .iterator(),
                        out);
            }
        }
    }
}
