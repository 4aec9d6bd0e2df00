package io.github.hdtsail.cli;

import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.cli.text.QueryText;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.eclipse.rdf4j.query.Query;
import org.eclipse.rdf4j.query.QueryInterruptedException;
import org.eclipse.rdf4j.query.QueryLanguage;
import org.eclipse.rdf4j.query.explanation.Explanation;
import org.eclipse.rdf4j.query.parser.ParsedGraphQuery;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Run a SPARQL query, given by -q, by -f or on standard input.")
final class QueryCommand extends Subcommand {
    @Mixin
    private IndexedFile file;

    @Option(
            names = {"-q", "--query"},
            paramLabel = "TEXT",
            description = "The query.")
    private @Nullable String text;

    @Option(
            names = {"-f", "--file"},
            paramLabel = "FILE.rq",
            description = "A file that holds the query; - is standard input.")
    private @Nullable Path queryFile;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "${COMPLETION-CANDIDATES}. The default is table on a terminal; elsewhere tsv, or ntriples"
                    + " for CONSTRUCT and DESCRIBE.")
    private @Nullable ResultFormat format;

    @Option(names = "--explain", description = "Show the plan and its estimates, without running the query.")
    private boolean explain;

    @Option(names = "--analyze", description = "Run the query, and show the plan with real row counts and times.")
    private boolean analyze;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stop the query after this many seconds.")
    private int timeout;

    @Option(names = "--no-native-joins", description = "Leave joins, groups and sorts to RDF4J's own operators.")
    private boolean withoutNativeJoins;

    @Override
    void run(Streams streams) throws IOException {
        if (timeout < 0) {
            throw CommandException.usage("--timeout cannot be negative");
        }
        // The query is checked first, so that a typing error does not wait for an index to be built.
        QueryText source = readQuery(streams);
        ResultFormat chosen = chooseFormat(source.parse() instanceof ParsedGraphQuery, streams);

        boolean showsPlan = explain || analyze;
        HDTSailOptions.Builder options = HDTSailOptions.builder()
                .nativeJoins(!withoutNativeJoins)
                .queryTimeLimit(Duration.ofSeconds(showsPlan ? 0 : timeout));
        Repository repository = file.openRepository(streams, options);
        try (RepositoryConnection connection = repository.getConnection()) {
            Query query = connection.prepareQuery(QueryLanguage.SPARQL, source.text());
            if (showsPlan) {
                // This limit ends only the run, and so always leaves a plan to show.
                query.setMaxExecutionTime(timeout);
                Explanation plan = query.explain(analyze ? Explanation.Level.Timed : Explanation.Level.Optimized);
                streams.println((chosen == ResultFormat.JSON ? plan.toJson() : plan.toString()).stripTrailing());
            } else {
                new ResultPrinter(chosen, source, streams).print(query);
            }
        } catch (QueryInterruptedException e) {
            throw CommandException.failure(source.source() + ": stopped at the time limit of " + timeout + " s", e);
        } finally {
            repository.shutDown();
        }
    }

    private QueryText readQuery(Streams streams) throws IOException {
        if (text != null && queryFile != null) {
            throw CommandException.usage("give the query by -q or by -f, not both");
        }
        if (text != null) {
            return new QueryText("query", text);
        }
        if (queryFile != null && !queryFile.toString().equals("-")) {
            return new QueryText(queryFile.toString(), TextInput.read(queryFile));
        }
        if (queryFile == null && streams.inIsTerminal()) {
            throw CommandException.usage("no query: give one by -q TEXT, by -f FILE.rq or on standard input");
        }
        return new QueryText("standard input", TextInput.read(streams.in(), "standard input"));
    }

    private ResultFormat chooseFormat(boolean givesStatements, Streams streams) {
        if (format == null) {
            ResultFormat piped = givesStatements ? ResultFormat.NTRIPLES : ResultFormat.TSV;
            return streams.outIsTerminal() ? ResultFormat.TABLE : piped;
        }
        if (format.isRdf() && !givesStatements) {
            throw CommandException.usage("--format " + format
                    + " needs a CONSTRUCT or DESCRIBE query; for this one use table, csv, tsv, json or xml");
        }
        return format;
    }
}
