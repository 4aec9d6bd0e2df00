package io.github.hdtsail.cli;

import io.github.hdtsail.cli.text.CheckedXmlWriter;
import io.github.hdtsail.cli.text.DelimitedWriter;
import io.github.hdtsail.cli.text.QueryText;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.BooleanQuery;
import org.eclipse.rdf4j.query.GraphQuery;
import org.eclipse.rdf4j.query.GraphQueryResult;
import org.eclipse.rdf4j.query.Query;
import org.eclipse.rdf4j.query.TupleQuery;
import org.eclipse.rdf4j.query.TupleQueryResult;
import org.eclipse.rdf4j.query.TupleQueryResultHandler;
import org.eclipse.rdf4j.query.impl.ListBindingSet;
import org.eclipse.rdf4j.query.resultio.sparqljson.SPARQLBooleanJSONWriter;
import org.eclipse.rdf4j.query.resultio.sparqljson.SPARQLResultsJSONWriter;
import org.eclipse.rdf4j.query.resultio.sparqlxml.SPARQLBooleanXMLWriter;
import org.eclipse.rdf4j.rio.RDFWriter;
import org.eclipse.rdf4j.rio.ntriples.NTriplesWriter;
import org.eclipse.rdf4j.rio.turtle.TurtleWriter;
import org.eclipse.rdf4j.rio.turtle.TurtleWriterSettings;

/** Evaluates a query and streams its answer to standard output. Writers are constructed, to spare Rio's registry. */
final class ResultPrinter {
    private static final List<String> STATEMENT_COLUMNS = List.of("subject", "predicate", "object");

    private final ResultFormat format;
    private final QueryText source;
    private final Streams streams;
    private final Writer out;

    ResultPrinter(ResultFormat format, QueryText source, Streams streams) {
        this.format = format;
        this.source = source;
        this.streams = streams;
        this.out = new BufferedWriter(new OutputStreamWriter(streams.out(), StandardCharsets.UTF_8));
    }

    void print(Query query) throws IOException {
        if (query instanceof BooleanQuery ask) {
            printBoolean(ask.evaluate());
        } else if (query instanceof TupleQuery select) {
            try (TupleQueryResult rows = select.evaluate()) {
                printRows(rows.getBindingNames(), rows.iterator(), Function.identity());
            }
        } else {
            try (GraphQueryResult statements = ((GraphQuery) query).evaluate()) {
                if (format.isRdf()) {
                    printStatements(statements);
                } else {
                    printRows(STATEMENT_COLUMNS, statements.iterator(), ResultPrinter::toRow);
                }
            }
        }
        out.flush();
        if (format == ResultFormat.JSON) {
            streams.println("");
        }
    }

    private void printBoolean(boolean answer) throws IOException {
        switch (format) {
            case JSON -> new SPARQLBooleanJSONWriter(streams.out()).handleBoolean(answer);
            case XML -> new SPARQLBooleanXMLWriter(streams.out()).handleBoolean(answer);
            default -> streams.println(String.valueOf(answer));
        }
    }

    private <T> void printRows(List<String> columns, Iterator<T> rows, Function<T, BindingSet> toRow)
            throws IOException {
        TupleQueryResultHandler writer = rowWriter();
        writer.startQueryResult(columns);
        for (long count = 1; rows.hasNext(); count++) {
            writer.handleSolution(toRow.apply(rows.next()));
            flushEarly(count);
        }
        writer.endQueryResult();
    }

    private TupleQueryResultHandler rowWriter() {
        return switch (format) {
            case TABLE -> new TableWriter(out, source.prefixes());
            case CSV -> DelimitedWriter.csv(out);
            case TSV -> DelimitedWriter.tsv(out);
            case JSON -> new SPARQLResultsJSONWriter(streams.out());
            case XML -> new CheckedXmlWriter(streams.out());
            case TURTLE, NTRIPLES -> throw new IllegalStateException(format + " cannot hold rows");
        };
    }

    private void printStatements(GraphQueryResult statements) throws IOException {
        RDFWriter writer = format == ResultFormat.TURTLE ? new TurtleWriter(out) : new NTriplesWriter(out);
        // Abbreviating would turn "01"^^xsd:integer into 1, which is another term.
        writer.set(TurtleWriterSettings.ABBREVIATE_NUMBERS, false);
        writer.startRDF();
        source.prefixes().forEach(writer::handleNamespace);
        for (long count = 1; statements.hasNext(); count++) {
            writer.handleStatement(statements.next());
            flushEarly(count);
        }
        writer.endRDF();
    }

    /** Flushes after 1, 2, 4... results, so that a slow query shows its first ones and a large one pays nothing. */
    private void flushEarly(long count) throws IOException {
        if (Long.bitCount(count) == 1) {
            out.flush();
        }
    }

    private static BindingSet toRow(Statement statement) {
        return new ListBindingSet(
                STATEMENT_COLUMNS, statement.getSubject(), statement.getPredicate(), statement.getObject());
    }
}
