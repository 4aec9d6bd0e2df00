package io.github.hdtsail.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.model.util.Models;
import org.eclipse.rdf4j.query.impl.TupleQueryResultBuilder;
import org.eclipse.rdf4j.query.resultio.QueryResultIO;
import org.eclipse.rdf4j.query.resultio.TupleQueryResultFormat;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueryCommandTest {
    private static final String NAMES =
            Sample.PREFIX + "SELECT ?name ?size { ?s :name ?name OPTIONAL { ?s :size ?size } } ORDER BY STR(?name)";

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeSample() throws IOException {
        file = Sample.writeTo(folder);
    }

    private Run query(String text, String format) {
        return Run.hdt("query", file, "-q", text, "--format", format);
    }

    @Test
    void aPipeGetsTsvWithTermsAsStored() {
        Run run = Run.hdt("query", file, "-q", NAMES);
        assertThat(run.lines())
                .containsExactly("?name\t?size", "\"Väinö\"\t01", "\"a,\\\"b\\\"\\r\\nc\"@en\t", "\"日本\"@ja\t");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void csvQuotesWhatItMust() {
        assertThat(query(NAMES, "CSV").output()).isEqualTo("name,size\r\nVäinö,01\r\n\"a,\"\"b\"\"\r\nc\",\r\n日本,\r\n");
    }

    @Test
    void aTerminalGetsAnAlignedTableWithTheQuerysPrefixes() {
        String text = Sample.PREFIX + "SELECT ?name ?friend { ?s :name ?name FILTER(?s != :b)"
                + " OPTIONAL { ?s :knows ?friend FILTER isIRI(?friend) } } ORDER BY STR(?name)";
        assertThat(Run.onTerminal("query", file, "-q", text).lines())
                .containsExactly("name       friend", "---------  ------", "\"Väinö\"    :b", "\"日本\"@ja", "(2 rows)");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 127, 128, 129, 300})
    void aTableHasEveryRowOnce(int rows) {
        String text = "SELECT ?a { ?a ?b ?c. ?d ?e ?f. ?g ?h ?i } LIMIT " + rows;
        assertThat(query(text, "table").lines()).hasSize(rows + 3).endsWith("(" + rows + " rows)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "csv", "tsv", "json", "turtle", "ntriples"})
    void dataCannotCommandATerminal(String format) {
        String text = Sample.PREFIX + "CONSTRUCT WHERE { ?s :note ?o }";
        assertThat(Run.onTerminal("query", file, "-q", text, "--format", format).output())
                .contains("\\u001B[31mred\\u009B")
                .doesNotContain("\u001B", "\u009B");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "xml"})
    void standardFormatsReadBack(String format) throws IOException {
        TupleQueryResultBuilder rows = new TupleQueryResultBuilder();
        QueryResultIO.createTupleParser(
                        format.equals("xml") ? TupleQueryResultFormat.SPARQL : TupleQueryResultFormat.JSON)
                .setQueryResultHandler(rows)
                .parseQueryResult(
                        new ByteArrayInputStream(query(NAMES, format).output().getBytes(UTF_8)));
        assertThat(rows.getQueryResult().stream()
                        .map(row -> row.getValue("name").stringValue()))
                .containsExactly("Väinö", "a,\"b\"\r\nc", "日本");
    }

    @Test
    void xmlRefusesWhatItCannotHold() {
        assertThat(query(Sample.PREFIX + "SELECT ?o { ?s :note ?o }", "xml").error(1))
                .contains("?o", "\\u001B", "--format json");
    }

    @Test
    void ask() {
        assertThat(Run.hdt("query", file, "-q", "ASK { ?s ?p 'Väinö' }").output())
                .isEqualTo("true\n");
        assertThat(query("ASK { ?s ?p 'nobody' }", "json").output()).containsPattern("\"boolean\" *: *false");
        assertThat(query("ASK {}", "xml").output()).contains("<boolean>true</boolean>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"turtle", "ntriples"})
    void constructGivesTheGraphBack(String format) throws IOException {
        String output =
                query(Sample.PREFIX + "CONSTRUCT WHERE { ?s ?p ?o }", format).output();
        RDFFormat syntax = format.equals("turtle") ? RDFFormat.TURTLE : RDFFormat.NTRIPLES;
        assertThat(Models.isomorphic(Rio.parse(new StringReader(output), syntax), Sample.model()))
                .as(output)
                .isTrue();
    }

    @Test
    void describeIsNTriplesInAPipe() {
        assertThat(Run.hdt("query", file, "-q", "DESCRIBE <http://x/a>").lines())
                .contains("<http://x/a> <http://x/name> \"Väinö\" .");
    }

    @Test
    void withoutNativeJoinsThePlanIsRdf4js() {
        assertThat(Run.hdt("query", file, "-q", NAMES, "--no-native-joins", "--analyze")
                        .output())
                .contains("StatementPattern", "resultSizeActual=3");
    }

    @Test
    void explainShowsThePlanAndAnalyzeTheRealCounts() {
        assertThat(Run.hdt("query", file, "-q", NAMES, "--explain").output())
                .contains("resultSizeEstimate")
                .doesNotContain("resultSizeActual");
        assertThat(Run.hdt("query", file, "-q", NAMES, "--analyze").output()).contains("resultSizeActual=3");
        assertThat(Run.hdt("query", file, "-q", NAMES, "--explain", "--format", "json")
                        .output())
                .startsWith("{");
    }

    @Test
    @Timeout(20)
    void theTimeLimitStopsAQuery() {
        String product = IntStream.range(0, 14)
                .mapToObj(i -> "?s%d ?p%d ?o%d .".formatted(i, i, i))
                .collect(Collectors.joining(" "));
        Run run = Run.hdt("query", file, "--timeout", 1, "-q", "SELECT (SUM(RAND()) AS ?n) { " + product + " }");
        assertThat(run.error(1)).contains("time limit of 1 s");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aQueryReadsTheSameHoweverItWasSaved(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                String text = "# names\nSELECT ?s { ?s ?p 'Väinö' FILTER(STRLEN('''\n''') = 1) }\n";
                byte[] bytes = (mark + text.replace("\n", lineEnd)).getBytes(charset);
                Path saved = Files.write(folder.resolve("Q.RQ"), bytes);
                assertThat(Run.hdt("query", file, "-f", saved).lines()).containsExactly("?s", "<http://x/a>");
                assertThat(Run.withInput(bytes, "query", file).lines()).containsExactly("?s", "<http://x/a>");
            }
        }
    }

    @Test
    void unreadableQueryFilesAreNamed() throws IOException {
        Path latin = Files.writeString(folder.resolve("latin.rq"), "ASK\n{ ?s ?p 'Väinö' }", ISO_8859_1);
        assertThat(Run.hdt("query", file, "-f", latin).error(1)).contains("latin.rq, line 2", "UTF-8");
        assertThat(Run.hdt("query", file, "-f", "absent.rq").error(1)).contains("absent.rq: no such file");
        assertThat(Run.hdt("query", file, "-f", folder).error(1)).contains("is a folder");
        assertThat(Run.withInput(new byte[TextInput.MAX_BYTES + 1], "query", file)
                        .error(1))
                .contains("limit of 16.0 MB");
    }

    @Test
    void aBadQueryGetsItsPlaceAndCauseBeforeAnyIndexIsBuilt() {
        assertThat(query("SELECT *\n{ ?s ?p }", "tsv").error(1)).contains("query, line 2, column 9: unexpected '}'");
        assertThat(query("SELECT * {", "tsv").error(1)).contains("unexpected end of the query");
        assertThat(query("SELEKT * {}", "tsv").error(1)).contains("query, line 1, column");
        assertThat(query("ASK { ?s no:p ?o }", "tsv").error(1)).contains("no:p");
        assertThat(query("ASK { ?s ?p '\\uXYZW' }", "tsv").error(1)).contains("line 1");
        assertThat(query("CLEAR ALL", "tsv").error(1)).contains("read-only");
        assertThat(query(" ", "tsv").error(1)).contains("empty");
        assertThat(query("ASK " + "{".repeat(100_000), "tsv").error(1)).contains("nested too deeply");
        assertThat(folder).isDirectoryNotContaining("glob:**.foq");
    }

    @Test
    void contradictionsAreBadUsage() {
        assertThat(query(NAMES, "turtle").error(2)).contains("CONSTRUCT");
        assertThat(query(NAMES, "yaml").error(2)).contains("yaml");
        assertThat(Run.hdt("query", file, "-q", NAMES, "-f", "q.rq").error(2)).contains("not both");
        assertThat(Run.hdt("query", file, "-q", NAMES, "--timeout", -1).error(2))
                .contains("--timeout");
        assertThat(Run.onTerminal("query", file).error(2)).contains("no query");
    }
}
