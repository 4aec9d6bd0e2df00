package io.github.hdtsail.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkedDataTest {
    private static final String BASE = "http://example.org/";
    private static final String PREFIXES =
            "@prefix : <" + BASE + "> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n";
    private static final int MANY = 1200;

    private static TestServer server;

    @BeforeAll
    static void serve(@TempDir Path folder) throws Exception {
        StringBuilder data = new StringBuilder(PREFIXES + """
                :earth rdfs:label "Erde"@de, "Earth"@en ; :orbits :sun ; :core [ :metal "iron" ] .
                :sun rdfs:label "The Sun" .
                :moon :orbits :earth .
                <http://example.org/a/b/太陽> :is "non-ASCII" .
                <http://example.org/caf%C3%A9> :is "escaped" .
                <http://example.org/terms#One> :is "hash" .
                :odd :says "<script>alert(1)</script>" ; :links <javascript:alert(1)> .
                :hub :self :hub . <http://example.org/hub#part> :of :hub .
                """);
        data.append(":book :text \"").append("😀".repeat(100_000)).append("\" .\n");
        for (int i = 0; i < MANY; i++) {
            data.append(":hub :number " + i + " . :spoke" + i + " :to :hub .\n");
        }
        server = TestServer.of(
                folder, data.toString(), ServerSettings.onFreePort().withBase(BASE));
    }

    @AfterAll
    static void stop() throws Exception {
        server.close();
    }

    @Test
    void aPageHasStatementsIncomingLinksAndLabels() throws Exception {
        assertThat(page(resource(BASE + "earth")))
                .containsSubsequence("<h1><bdi>Earth<", "Statements", ">The Sun<", "Incoming links", "/moon<");
        assertThat(page(resource(BASE + "orbits"))).contains("Uses as a predicate <small>2</small>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text/turtle", "application/n-triples", "application/ld+json", "application/rdf+xml"})
    void givesTheRdfThatIsAskedFor(String type) throws Exception {
        HttpResponse<String> reply = server.get(resource(BASE + "earth"), "Accept", "text/html;q=0.5, " + type);

        assertThat(reply.headers().firstValue("Content-Type").orElseThrow()).startsWith(type);
        assertThat(parse(reply)).hasSize(5);
    }

    @Test
    void nextLinksLeadThroughEveryStatementOnce() throws Exception {
        List<Statement> all = new ArrayList<>();
        int pages = 0;
        for (Optional<String> next = Optional.of("/hub"); next.isPresent(); pages++) {
            HttpResponse<String> reply = server.get(next.get());
            all.addAll(parse(reply));
            next = reply.headers()
                    .firstValue("Link")
                    .map(link -> link.replaceAll("<http://[^/]*(.*)>; rel=\"next\"", "$1"));
        }

        assertThat(pages).isEqualTo(3);
        assertThat(all).hasSize(2 * MANY + 2).doesNotHaveDuplicates();
    }

    @Test
    void sectionsArePaged() throws Exception {
        String hub = resource(BASE + "hub");

        assertThat(page(hub)).contains("1–250 of 1,201", "1–50 of 1,202").doesNotContain("Previous");
        assertThat(page(hub + "&incoming=25")).contains("1,201–1,202 of 1,202", "incoming&#61;24#incoming");
        assertThat(server.get(hub + "&incoming=26", "Accept", "text/html").statusCode())
                .isEqualTo(404);
        assertThat(server.get(hub + "&incoming=0", "Accept", "text/html").statusCode())
                .isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource({"/earth, Erde", "/a/b/%E5%A4%AA%E9%99%BD, non-ASCII", "/caf%C3%A9, escaped", "/terms, hash"})
    void ownIrisDereference(String path, String literal) throws Exception {
        assertThat(parse(server.get(path)).objects())
                .anyMatch(value -> value.stringValue().equals(literal));
    }

    @Test
    void linksOfADeepPageLeadBackToTheRoot() throws Exception {
        assertThat(page("/a/b/%E5%A4%AA%E9%99%BD")).contains("href=\"../../assets/site.css\"");
    }

    @ParameterizedTest
    @CsvSource({
        "/nothing, 404",
        "/resource?iri=relative, 404",
        "/resource?iri=_:none, 404",
        "/.well-known/genid/none, 404",
        "/resource, 400",
        "/earth?format=pdf, 400"
    })
    void refusesWhatIsNotThere(String path, int status) throws Exception {
        assertThat(server.get(path).statusCode()).isEqualTo(status);
        assertThat(server.get(path, "Accept", "text/html").statusCode()).isEqualTo(status);
    }

    @Test
    void aBlankNodeCanBeFollowed() throws Exception {
        String node = parse(server.get("/earth"))
                .filter(null, Values.iri(BASE + "core"), null)
                .objects()
                .iterator()
                .next()
                .stringValue();

        assertThat(server.get(node.substring(node.indexOf("/.well-known"))).body())
                .contains("\"iron\"");
        assertThat(page(resource(node))).contains(">iron<");
    }

    @Test
    void markupAndScriptIrisStayText() throws Exception {
        assertThat(page("/odd")).contains("&lt;script&gt;alert(1)").doesNotContain("<script>", "href=\"javascript");
        assertThat(page(resource("javascript:alert(1)"))).contains("Incoming").doesNotContain("href=\"javascript");
    }

    @Test
    void aLongLiteralIsCutOnThePageAlone() throws Exception {
        assertThat(page("/book")).contains("😀…", "96,000 more characters").hasSizeLessThan(20_000);
        assertThat(parse(server.get("/book")).objects()).containsExactly(Values.literal("😀".repeat(100_000)));
    }

    @Test
    void showsGraphs(@TempDir Path folder) throws Exception {
        try (TestServer quads = TestServer.of(folder, PREFIXES + ":one { :s :p :o } :two { :s :p :o }")) {
            assertThat(quads.get(resource(BASE + "s"), "Accept", "text/html").body())
                    .contains(">one<", ">two<");
            assertThat(quads.get(resource(BASE + "one"), "Accept", "text/html").body())
                    .contains("Contents of this graph");
            assertThat(parse(quads.get(resource(BASE + "s"))).contexts()).hasSize(2);
            assertThat(quads.get(resource(BASE + "s") + "&format=ntriples").body())
                    .hasLineCount(1);
            assertThat(quads.get("/s").statusCode()).as("without a base").isEqualTo(404);
        }
    }

    private static String resource(String iri) {
        return "/resource?iri=" + URLEncoder.encode(iri, UTF_8);
    }

    private static String page(String path) throws Exception {
        HttpResponse<String> reply = server.get(path, "Accept", "text/html,*/*;q=0.8");
        assertThat(reply.statusCode()).isEqualTo(200);
        return reply.body();
    }

    private static Model parse(HttpResponse<String> reply) throws Exception {
        assertThat(reply.statusCode()).isEqualTo(200);
        String type = reply.headers().firstValue("Content-Type").orElseThrow();
        RDFFormat format = Rio.getParserFormatForMIMEType(type).orElseThrow();
        return Rio.parse(new StringReader(reply.body()), BASE, format);
    }
}
