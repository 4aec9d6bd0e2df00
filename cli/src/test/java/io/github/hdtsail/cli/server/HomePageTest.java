package io.github.hdtsail.cli.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.cli.server.Rankings.Count;
import io.github.hdtsail.cli.server.Rankings.Ranking;
import java.net.URLDecoder;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.query.parser.sparql.SPARQLParser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HomePageTest {
    private static TestServer server;

    @BeforeAll
    static void serve(@TempDir Path folder) throws Exception {
        StringBuilder data = new StringBuilder("""
                @prefix : <http://example.org/> .
                @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
                :venus a :Planet ; rdfs:label "Evening star"@en, "Étoile du berger"@fr ; :orbits :sun .
                :mars a :Planet ; rdfs:label "<b>Red</b> \\"one\\"" ; :orbits :sun .
                :sun a :Star .
                """);
        for (int i = 0; i < 60; i++) {
            data.append(":rock" + i + " a [] .\n");
        }
        server = TestServer.of(folder, data.toString());
    }

    @AfterAll
    static void stop() throws Exception {
        server.close();
    }

    @Test
    void showsFiguresAndCharts() throws Exception {
        HttpResponse<String> home = server.get("/");

        assertThat(home.body())
                .contains("<dt>Triples</dt><dd>68</dd>", "<dt>Predicates</dt><dd>3</dd>")
                .containsSubsequence("Top classes", ">Planet<", "100.0%", "<span>2</span>", "50.0%")
                .containsSubsequence("Top predicates", ">rdf:type<", "<span>63</span>", ">rdfs:label<", ">orbits<");
        assertThat(home.headers().allValues("Content-Security-Policy"))
                .singleElement()
                .asString()
                .contains("default-src 'none'", "script-src 'self';", "style-src 'self';")
                .doesNotContain("unsafe");
    }

    @Test
    void everyLinkIsRelativeAndEveryAssetIsThere() throws Exception {
        List<String> links =
                found("(?:href|src|action)=\"([^\"]*)\"", server.get("/").body());

        assertThat(links).allMatch(link -> link.startsWith("./")).anyMatch(link -> link.contains("yasgui.min.js"));
        for (String link : links) {
            if (link.startsWith("./assets/")) {
                assertThat(server.get(link.substring(1)).statusCode()).as(link).isEqualTo(200);
            }
        }
        assertThat(server.get("/assets/home.html").statusCode()).isEqualTo(404);
    }

    @Test
    void starterQueriesAreMadeFromTheData() throws Exception {
        assertThat(starters(server))
                .hasSize(4)
                .anyMatch(query -> query.contains("a <http://example.org/Planet>"))
                .anyMatch(query -> query.contains("<http://example.org/orbits>"))
                .allSatisfy(query -> new SPARQLParser().parseQuery(query, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"urn:a> } #", "urn:a b", "urn:a\\u003E", "urn:%zz", "http://[x"})
    void anIriThatSparqlCannotSpellIsPassedOver(String iri) {
        HDTSail sail = new HDTSail(server.file);
        try {
            sail.init();
            Publication data = new Publication(sail, List.of(server.file), null);
            ValueFactory values = sail.getValueFactory();
            Ranking terms = new Ranking(
                    List.of(new Count(values.createIRI(iri), 2), new Count(values.createIRI("urn:good"), 1)), true);

            assertThat(StarterQueries.of(data, new TermViews(data), terms, terms)
                            .subList(0, 3))
                    .allSatisfy(starter -> assertThat(starter.query()).contains("<urn:good>"));
        } finally {
            sail.shutDown();
        }
    }

    @Test
    void anAssetIsSentOnce() throws Exception {
        String tag = server.get("/assets/site.css").headers().firstValue("ETag").orElseThrow();

        assertThat(server.get("/assets/site.css", "If-None-Match", tag).statusCode())
                .isEqualTo(304);
    }

    @Test
    void anEmptyFileHasAHomePage(@TempDir Path folder) throws Exception {
        try (TestServer empty = TestServer.of(folder, "")) {
            assertThat(empty.get("/").body()).contains("<dd>0</dd>").doesNotContain("Top classes");
            assertThat(starters(empty)).hasSize(1);
        }
    }

    @Test
    void aSampleFindsTheSameClassesInSmallData(@TempDir Path folder) throws Exception {
        HDTSail sail = new HDTSail(Files.copy(Path.of("../examples/solar-system.hdt"), folder.resolve("solar.hdt")));
        try {
            Ranking sampled = Rankings.sampledClasses(sail, Duration.ofMinutes(1));

            assertThat(sampled.complete()).isFalse();
            assertThat(sampled.counts())
                    .extracting(count -> count.term().stringValue().replaceAll(".*/", ""))
                    .containsExactly("Satellite", "Terrestrial", "GasGiant", "IceGiant", "Star");
            assertThat(sampled.counts().get(1).statements()).isEqualTo(4);
        } finally {
            sail.shutDown();
        }
    }

    @ParameterizedTest
    @CsvSource({"even", "%C3%A9TOILE", "VEN", "http://example.org/ve"})
    void findsAResourceByLabelNameOrIri(String text) throws Exception {
        assertThat(found(
                        "\"link\":\"([^\"]*)\"",
                        server.get("/suggest?q=" + text).body()))
                .containsExactly("resource?iri=http%3A%2F%2Fexample.org%2Fvenus");
        assertThat(server.get("/search?q=" + text).body()).contains("<small>http://example.org/venus</small>");
    }

    @Test
    void findsAPrefixedName() throws Exception {
        assertThat(server.get("/suggest?q=rdfs:la").body()).contains("\"name\":\"rdfs:label\"");
    }

    @Test
    void searchIsBounded() throws Exception {
        assertThat(found("(\"link\")", server.get("/suggest?q=rock").body())).hasSize(8);
        assertThat(server.get("/search?q=rock").body()).contains("There are more.");
        assertThat(server.get("/suggest").body()).isEqualTo("[]");
        assertThat(server.get("/suggest?q=" + "x".repeat(501)).statusCode()).isEqualTo(400);
    }

    @Test
    void markupInTheSearchAndItsResultsStaysText() throws Exception {
        assertThat(server.get("/search?q=%3Cb%3E").body())
                .contains("&lt;b&gt;Red&lt;/b&gt; &quot;one&quot;")
                .doesNotContain("<b>");
    }

    private static List<String> starters(TestServer server) throws Exception {
        return found("sparql\\?query&#61;([^\"]*)\"", server.get("/").body()).stream()
                .map(query -> URLDecoder.decode(query, StandardCharsets.UTF_8))
                .toList();
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
