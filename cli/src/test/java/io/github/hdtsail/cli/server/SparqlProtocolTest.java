package io.github.hdtsail.cli.server;

import static io.github.hdtsail.cli.server.TestServer.encode;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPInputStream;
import org.eclipse.rdf4j.http.client.SPARQLProtocolSession;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.util.Models;
import org.eclipse.rdf4j.model.vocabulary.SD;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.eclipse.rdf4j.query.QueryResults;
import org.eclipse.rdf4j.query.resultio.TupleQueryResultFormat;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sparql.SPARQLRepository;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparqlProtocolTest {
    private static final String DATA = """
            @prefix : <http://example.org/> .
            @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
            :a :name "Zoë \\"<b>\\"\\n😀"@en, "plain" ; :size "01"^^xsd:integer ; :knows [ :name "someone" ] .
            :one { :b :in 1 } :two { :c :in 2 }
            :odd { :d :bell "\\u0007" ; <http://example.org/1> :e }
            """;
    private static final String PREFIX = "PREFIX : <http://example.org/> ";
    private static final String ALL = "SELECT * { ?s ?p ?o }";
    private static final String CONSTRUCT =
            "CONSTRUCT { ?s ?p ?o } FROM <http://rdf4j.org/schema/rdf4j#nil> { ?s ?p ?o }";
    private static final List<String> LOG = new CopyOnWriteArrayList<>();

    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        server = TestServer.of(folder, DATA, ServerSettings.onFreePort().withLog(LOG::add));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static HttpResponse<String> post(String parameters, String type, byte[] body) throws IOException {
        return server.send(
                server.request("/sparql" + parameters, "Content-Type", type, "Accept", "text/csv")
                        .POST(BodyPublishers.ofByteArray(body)),
                BodyHandlers.ofString());
    }

    private static HttpResponse<String> postForm(String form) throws IOException {
        return post("", "application/x-www-form-urlencoded", form.getBytes(UTF_8));
    }

    private static Model defaultGraph() throws IOException {
        return Rio.parse(new StringReader(DATA), RDFFormat.TRIG).filter(null, null, null, (Resource) null);
    }

    private static String header(HttpResponse<?> response, String name) {
        return String.join(", ", response.headers().allValues(name));
    }

    @Test
    void getAndBothPostsGiveTheSameAnswer() throws IOException {
        String query = PREFIX + "SELECT ?s ?size {\r\n ?s :name ?name ; :size ?size FILTER CONTAINS(?name, 'ë') }";
        assertThat(List.of(
                        server.query(query, "Accept", "text/csv"),
                        postForm("query=" + encode(query) + "&default-graph-uri="),
                        post("", "application/sparql-query", query.getBytes(UTF_8)),
                        post("", "application/sparql-query", ("\uFEFF" + query).getBytes(StandardCharsets.UTF_16LE)),
                        post("", "Application/SPARQL-Query; charset=UTF-8", ("\uFEFF" + query).getBytes(UTF_8))))
                .extracting(HttpResponse::body)
                .containsOnly("s,size\r\nhttp://example.org/a,01\r\n");
    }

    @Test
    void theRequestsGraphsWinOverTheQuerys() throws IOException {
        String query =
                PREFIX + "SELECT ?n FROM :two { { ?s :in ?n } UNION { GRAPH ?g { ?s :in ?m } BIND(10 * ?m AS ?n) } }";
        assertThat(postForm("query=" + encode(query)).body().lines()).containsExactly("n", "2");
        String graphs = "default-graph-uri=" + encode("http://example.org/one") + "&named-graph-uri="
                + encode("http://example.org/two");
        assertThat(postForm("query=" + encode(query) + "&" + graphs).body().lines())
                .containsExactlyInAnyOrder("n", "1", "20");
        assertThat(post("?" + graphs, "application/sparql-query", query.getBytes(UTF_8))
                        .body()
                        .lines())
                .containsExactlyInAnyOrder("n", "1", "20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            */*                                                                   | application/sparql-results+json
            application/json                                                      | application/sparql-results+json
            text/*                                                                | text/csv
            text/*, text/csv;q=0                                                  | text/tab-separated-values
            */*, TEXT/CSV                                                         | text/csv
            text/csv;q=0.3, application/sparql-results+xml; charset=utf-8; q=0.4  | application/sparql-results+xml
            text/html, image/gif, *; q=.2, */*; q=.2                              | application/sparql-results+json
            application/sparql-results+json;q=0, */*;q=0.1                        | application/sparql-results+xml
            """)
    void weightsChooseTheFormat(String accept, String type) throws IOException {
        HttpResponse<String> response = server.query("ASK {}", "Accept", accept);
        assertThat(header(response, "Content-Type")).startsWith(type);
        assertThat(header(response, "Vary")).contains("Accept");
        assertThat(response.body()).contains("true");
    }

    @ParameterizedTest
    @EnumSource(RdfSyntax.class)
    void everySyntaxHoldsTheSameGraph(RdfSyntax syntax) throws IOException {
        String type = syntax.mediaTypes().get(0);
        HttpResponse<String> response = server.query(CONSTRUCT, "Accept", type);
        Model read = Rio.parse(
                new StringReader(response.body()),
                "urn:base",
                Rio.getParserFormatForMIMEType(type).orElseThrow());
        assertThat(Models.isomorphic(read, defaultGraph())).as(response.body()).isTrue();
    }

    @Test
    void jsonLdKeepsGraphsAndPredicatesThatReturn() throws IOException {
        Model statements = Rio.parse(new StringReader(DATA + ":z :p 1 ; :q 2 ; :p 3 ."), RDFFormat.TRIG);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Rio.write(statements, RdfSyntax.JSONLD.writer(out));
        assertThat(Models.isomorphic(
                        Rio.parse(new ByteArrayInputStream(out.toByteArray()), RDFFormat.JSONLD), statements))
                .isTrue();
    }

    @Test
    void whatAFormatCannotHoldIsRefused() throws IOException {
        assertThat(List.of(
                        server.query(ALL, "Accept", "text/turtle"),
                        server.query(ALL, "Accept", "application/sparql-results+xml"),
                        server.query(
                                "CONSTRUCT WHERE { ?s <http://example.org/1> ?o }", "Accept", "application/rdf+xml"),
                        server.query(
                                "CONSTRUCT WHERE { ?s <http://example.org/bell> ?o }",
                                "Accept",
                                "application/rdf+xml")))
                .allSatisfy(response -> assertThat(response.statusCode()).isEqualTo(406));
    }

    @ParameterizedTest
    @ValueSource(strings = {"JSON", "XML", "TSV"})
    void rdf4jsClientGetsTheData(String format) throws IOException {
        SPARQLRepository repository = new SPARQLRepository(server.address() + "sparql") {
            @Override
            protected SPARQLProtocolSession createSPARQLProtocolSession() {
                var session = super.createSPARQLProtocolSession();
                session.setPreferredTupleQueryResultFormat(Map.of(
                                "JSON",
                                TupleQueryResultFormat.JSON,
                                "XML",
                                TupleQueryResultFormat.SPARQL,
                                "TSV",
                                TupleQueryResultFormat.TSV)
                        .get(format));
                return session;
            }
        };
        try (RepositoryConnection connection = repository.getConnection()) {
            assertThat(QueryResults.asList(connection
                            .prepareTupleQuery(PREFIX + "SELECT ?o ?unbound { :a :name|:size ?o }")
                            .evaluate()))
                    .extracting(row -> row.getValue("o"))
                    .containsExactlyInAnyOrder(
                            literal("Zoë \"<b>\"\n😀", "en"), literal("plain"), literal("01", XSD.INTEGER));
            assertThat(connection
                            .prepareBooleanQuery(PREFIX + "ASK { :a :in 1 }")
                            .evaluate())
                    .isFalse();
            assertThat(Models.isomorphic(
                            QueryResults.asModel(
                                    connection.prepareGraphQuery(CONSTRUCT).evaluate()),
                            defaultGraph()))
                    .isTrue();
            assertThat(QueryResults.asModel(
                            connection.prepareGraphQuery(PREFIX + "DESCRIBE :b").evaluate()))
                    .hasSize(1);
            assertThat(connection.hasStatement(iri("http://example.org/b"), null, null, false))
                    .isTrue();
            assertThat(QueryResults.asList(connection.getContextIDs())).hasSize(3);
        } finally {
            repository.shutDown();
        }
    }

    @Test
    void longAndShortRepliesAreCompressedOnRequest() throws IOException {
        for (String query :
                List.of(ALL, "SELECT * { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i } ORDER BY ?a ?b ?c ?d ?e ?f ?g ?h ?i")) {
            HttpResponse<InputStream> response = server.send(
                    server.request("/sparql?query=" + encode(query), "Accept-Encoding", "br, gzip"),
                    BodyHandlers.ofInputStream());
            assertThat(header(response, "Content-Encoding")).isEqualTo("gzip");
            try (InputStream body = new GZIPInputStream(response.body())) {
                assertThat(new String(body.readAllBytes(), UTF_8))
                        .isEqualTo(server.query(query, "Accept-Encoding", "gzip;q=0")
                                .body());
            }
        }
    }

    @Test
    void theTagFollowsTheDataAndTheFormat(@TempDir Path folder) throws IOException {
        String tag = header(server.query(ALL), "ETag");
        HttpResponse<String> again = server.query(ALL, "If-None-Match", "\"other\", " + tag);
        assertThat(again.statusCode()).isEqualTo(304);
        assertThat(again.body()).isEmpty();
        assertThat(server.query(ALL, "If-None-Match", tag, "Accept", "text/csv").statusCode())
                .isEqualTo(200);
        try (TestServer other = TestServer.of(folder, DATA.replace("plain", "plane"))) {
            assertThat(other.query(ALL, "If-None-Match", tag).statusCode()).isEqualTo(200);
        }
        for (String function : List.of("NOW()", "RAND()", "UUID()", "STRUUID()")) {
            assertThat(header(server.query("SELECT (" + function + " AS ?x) {}"), "ETag"))
                    .isEmpty();
        }
    }

    @Test
    void headAndPreflightHaveNoBody() throws IOException {
        HttpResponse<String> head = server.send(
                server.request("/sparql?query=" + encode(ALL)).method("HEAD", BodyPublishers.noBody()),
                BodyHandlers.ofString());
        assertThat(header(head, "Content-Type")).isEqualTo("application/sparql-results+json");
        assertThat(header(head, "Content-Length")).isEmpty();
        HttpResponse<String> preflight = server.send(
                server.request("/sparql").method("OPTIONS", BodyPublishers.noBody()), BodyHandlers.ofString());
        assertThat(preflight.statusCode()).isEqualTo(204);
        assertThat(header(preflight, "Access-Control-Allow-Methods")).contains("POST");
        assertThat(List.of(head, preflight, server.query("bad")))
                .allSatisfy(response -> assertThat(header(response, "Access-Control-Allow-Origin"))
                        .isEqualTo("*"));
    }

    @Test
    void theDescriptionHasTheHeadersVoidAndNoLocalPath() throws IOException {
        String turtle = server.get(
                        "/sparql",
                        "X-Forwarded-Host",
                        "data.example",
                        "X-Forwarded-Proto",
                        "https",
                        "X-Forwarded-Prefix",
                        "/moons")
                .body();
        Model description = Rio.parse(new StringReader(turtle), RDFFormat.TURTLE);
        assertThat(description.filter(null, SD.ENDPOINT, null).objects())
                .containsExactly(iri("https://data.example/moons/sparql"));
        assertThat(description.filter(null, VOID.TRIPLES, null).objects()).containsExactly(literal("9", XSD.INTEGER));
        assertThat(description.filter(null, VOID.PROPERTIES, null).objects())
                .containsExactly(literal("6", XSD.INTEGER));
        assertThat(turtle).doesNotContain("file:", server.file.getParent().toString());
    }

    @Test
    void badRequestsSayWhatIsWrong() throws IOException {
        assertRefused(server.query("SELECT *\n{ ?s ?p }"), 400, "line 2, column 9: unexpected '}'");
        assertRefused(server.query("SELECT *\n{ ?s no:p ?o }"), 400, "line 2, column 6");
        assertRefused(server.query(" "), 400, "empty");
        assertRefused(server.query("SELECT (<urn:no>(1) AS ?x) {}"), 400, "urn:no");
        assertRefused(server.get("/sparql?query=ASK%7B%7D&query=ASK%7B%7D"), 400, "more than once");
        assertRefused(server.get("/sparql?query=%E9"), 400, "UTF-8");
        assertRefused(server.get("/sparql?query=ASK%7B%7D&named-graph-uri=g"), 400, "absolute IRI");
        assertRefused(postForm("qurey=x"), 400, "'query'");
        assertRefused(post("", "text/plain", new byte[1]), 415, "application/sparql-query");
        assertRefused(
                post("", "application/sparql-query", "ASK {} # é".getBytes(StandardCharsets.ISO_8859_1)),
                400,
                "not UTF-8");
        assertRefused(post("", "application/sparql-query; charset=UTF-16", new byte[2]), 415, "UTF-8");
    }

    @Test
    void updatesAreRefusedHoweverTheyAreSent() throws IOException {
        assertRefused(postForm("update=CLEAR+ALL"), 403, "read-only");
        assertRefused(server.get("/sparql?update=CLEAR+ALL"), 403, "read-only");
        assertRefused(post("", "application/sparql-update", "CLEAR ALL".getBytes(UTF_8)), 403, "read-only");
        assertRefused(server.query("CLEAR ALL"), 400, "read-only");
        assertRefused(server.send(server.request("/sparql").DELETE(), BodyHandlers.ofString()), 405, "read-only");
    }

    @Test
    void oversizedAndDeepQueriesAreRefused() throws IOException {
        String padded = "ASK {} #" + "x".repeat(QueryRequest.MAX_QUERY_BYTES - 8);
        assertThat(post("", "application/sparql-query", padded.getBytes(UTF_8)).body())
                .contains("true");
        assertRefused(postForm("query=" + encode(padded + "x")), 413, "at most");
        assertRefused(server.query("x".repeat(70_000)), 414, "POST");
        assertThat(server.query("ASK " + "{".repeat(500) + "}".repeat(500)).body())
                .contains("true");
        assertThat(server.query("ASK { FILTER" + "(".repeat(499) + "true" + ")".repeat(499) + "}")
                        .body())
                .contains("true");
        assertThat(server.query("ASK { FILTER('" + "(".repeat(600) + "' != <urn:" + "(".repeat(600) + ">) } #"
                                + "{".repeat(600))
                        .statusCode())
                .isEqualTo(200);
        assertRefused(
                server.query("ASK " + "{".repeat(501) + "}".repeat(501)),
                400,
                "line 1, column 505: brackets are nested");
        assertRefused(postForm("query=" + encode("ASK { FILTER(1" + "+1".repeat(100_000) + ") }")), 400, "nested");
        assertRefused(postForm("query=" + encode("ASK { {}" + "UNION{}".repeat(100_000) + "}")), 400, "nested");
    }

    @Test
    void eachRequestIsOneLineOfTheLog() throws IOException {
        server.get("/health?mark=1");
        server.get("/sparql?mark=2&query=" + encode("ASK { '''\n\u001b[31m''' '''\n\u001b''' }"));
        Await.until(() -> LOG.stream().filter(line -> line.contains("mark=")).count() == 2);
        assertThat(LOG).anyMatch(line -> line.matches("\\S+Z 127.0.0.1 GET /health\\?mark=1 200 \\d+ \\d+ms"));
        assertThat(LOG).allMatch(line -> line.chars().noneMatch(Character::isISOControl));
    }

    private static void assertRefused(HttpResponse<String> response, int status, String reason) {
        assertThat(response.body()).contains(reason).doesNotContain("Exception", "\tat ");
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(header(response, "Content-Type")).startsWith("text/plain");
    }
}
