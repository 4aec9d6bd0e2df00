package io.github.hdtsail.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.io.StringReader;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Models;
import org.eclipse.rdf4j.model.vocabulary.FOAF;
import org.eclipse.rdf4j.model.vocabulary.SD;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.eclipse.rdf4j.rio.Rio;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FragmentsTest {
    private static final String NS = "http://example.org/";
    private static final String PREFIX = "PREFIX : <" + NS + ">\n";
    private static final String NQUADS = "application/n-quads";

    private static TestServer triples;
    private static TestServer quads;

    @BeforeAll
    static void start(@TempDir Path one, @TempDir Path other) throws Exception {
        String numbers = IntStream.range(0, 300)
                .mapToObj(i -> ":n" + i + " :number " + i + " .")
                .collect(Collectors.joining("\n"));
        triples = TestServer.of(one, PREFIX + numbers + """
                :a :says "plain", "hi"@en-GB, "a \\"b\\"@c \\\\ é&+%", "" ; :has [ :size "big" ] .
                <http://old.example/.well-known/genid/b> :was "harvested" .
                """);
        quads = TestServer.of(other, PREFIX + ":a :p 0 . :g { :a :p 1, 2 } _:h { :a :p 2 }");
    }

    @AfterAll
    static void stop() throws Exception {
        triples.close();
        quads.close();
    }

    @Test
    void nextLinksLeadThroughEveryMatchOnce() throws Exception {
        List<Statement> seen = new ArrayList<>();
        List<Fragment> pages = new ArrayList<>();
        Optional<IRI> next = Optional.of(iri("http://host/fragments?" + pair("predicate", NS + "number")));
        while (next.isPresent()) {
            Fragment page = fetch(triples, URI.create(next.get().stringValue()).getRawQuery());
            assertThat(page.total()).isEqualTo(300);
            assertThat(page.data()).hasSize(100);
            seen.addAll(page.data());
            pages.add(page);
            next = page.link("next");
        }
        assertThat(seen).hasSize(300).doesNotHaveDuplicates();
        assertThat(pages.get(0).link("previous")).isEmpty();
        assertThat(pages.get(2).link("previous")).contains(pages.get(1).url());
        assertThat(pages.get(2).link("first")).contains(iri(pages.get(0).url() + "&page=1"));
    }

    @Test
    void theControlsSpeakOfTheUrlAsItWasRequested() throws Exception {
        Fragment page = fetch(triples, "page=2&subject=%3fs");
        IRI fragment = iri(page.root() + "fragments?subject=%3fs");

        assertThat(page.link("next")).contains(iri(fragment + "&page=3"));
        assertThat(page.all().contains(fragment, VOID.SUBSET, page.url(), page.metadata()))
                .isTrue();
        assertThat(page.all().contains(page.metadata(), FOAF.PRIMARY_TOPIC, fragment, page.metadata()))
                .isTrue();
        assertThat(page.template()).isEqualTo(page.root() + "fragments{?subject,predicate,object}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "plain"                                             | 1
            "plain"^^http://www.w3.org/2001/XMLSchema#string    | 1
            "plain"@en                                          | 0
            "hi"@en-gb                                          | 1
            "hi"                                                | 0
            "a "b"@c \\ é&+%"                                   | 1
            ""                                                  | 1
            "7"^^http://www.w3.org/2001/XMLSchema#integer       | 1
            "7"^^<http://www.w3.org/2001/XMLSchema#integer>     | 1
            "07"^^http://www.w3.org/2001/XMLSchema#integer      | 0
            http://example.org/absent                           | 0
            ?o                                                  | 307
            ''                                                  | 307
            """)
    void termsAreReadInTheExplicitRepresentation(String object, long matches) throws Exception {
        assertThat(fetch(triples, pair("object", object)).total()).isEqualTo(matches);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            object    | "open                   | closing quote
            object    | "a"b                    | @language
            object    | "a"@                    | @language
            object    | "a"^^integer            | datatype
            object    | "a"^^http://www.w3.org/1999/02/22-rdf-syntax-ns#langString | @language
            subject   | _:b0                    | .well-known/genid/
            subject   | <http://example.org/a>  | angle brackets
            predicate | says                    | absolute IRI
            page      | 0                       | whole number
            page      | -1                      | whole number
            page      | 99999999999999999999    | whole number
            """)
    void aMalformedParameterIsNamed(String name, String value, String advice) throws Exception {
        HttpResponse<String> reply = triples.get("/fragments?" + pair(name, value));

        assertThat(reply.statusCode()).isEqualTo(400);
        assertThat(reply.body()).contains("'" + name + "'", advice);
    }

    @ParameterizedTest
    @ValueSource(strings = {"subject", "predicate", "graph"})
    void aLiteralOutOfPlaceMatchesNothing(String position) throws Exception {
        Fragment page = fetch(quads, pair(position, "\"a\""));

        assertThat(page.total()).isZero();
        assertThat(page.link("next")).isEmpty();
        assertThat(page.template()).endsWith("{?subject,predicate,object,graph}");
    }

    @Test
    void aLanguageTagComesBackAsItWasAskedFor() throws Exception {
        assertThat(triples.get("/fragments?" + pair("object", "\"hi\"@en-gb")).body())
                .contains("\"hi\"@en-gb");
    }

    @Test
    void aPagePastTheEndIsNotFoundButHasItsControls() throws Exception {
        HttpResponse<String> reply = triples.get("/fragments?page=9999999999999999", "Accept", NQUADS);

        assertThat(reply.statusCode()).isEqualTo(404);
        assertThat(reply.body()).contains("core#search", "core#first").doesNotContain("core#next", "core#previous", NS);
    }

    @Test
    void aBlankNodeCanBeAskedForAgain() throws Exception {
        Fragment link = fetch(triples, pair("predicate", NS + "has"));
        Value node = link.data().get(0).getObject();

        assertThat(node.stringValue()).startsWith(link.root() + ".well-known/genid/");
        assertThat(fetch(triples, pair("object", node.stringValue())).data()).isEqualTo(link.data());
        assertThat(fetch(triples, pair("subject", node.stringValue())).objects())
                .containsExactly("big");
    }

    @Test
    void anIriOfTheDataMayLookLikeThatOfABlankNode() throws Exception {
        String query = pair("subject", "http://old.example/.well-known/genid/b");

        assertThat(triples.get("/fragments?" + query, "Forwarded", "host=old.example")
                        .body())
                .contains("http://old.example/fragments#dataset", "\"harvested\"");
    }

    @Test
    void everyGraphCanBeAskedFor() throws Exception {
        Fragment all = fetch(quads, "graph=");
        Value unnamed =
                Models.object(all.all().filter(null, SD.DEFAULT_GRAPH, null)).orElseThrow();
        Resource blank = all.all().contexts().stream()
                .filter(graph -> graph != null && graph.stringValue().contains("genid"))
                .findAny()
                .orElseThrow();

        assertThat(all.total()).isEqualTo(4);
        assertThat(fetch(quads, pair("graph", NS + "g")).objects()).containsExactly("1", "2");
        assertThat(fetch(quads, pair("graph", blank.stringValue())).objects()).containsExactly("2");
        assertThat(fetch(quads, pair("graph", unnamed.stringValue())).objects()).containsExactly("0");
        assertThat(fetch(quads, pair("graph", NS + "absent")).total()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "application/trig, 4",
        "application/n-quads, 4",
        "application/ld+json, 4",
        "text/turtle, 1",
        "application/n-triples, 1"
    })
    void graphsStayApartWhereTheSyntaxAllows(String mediaType, int graphs) throws Exception {
        Fragment page = fetch(quads, "page=1", mediaType);

        assertThat(page.all().contexts()).hasSize(graphs);
        assertThat(page.total()).isEqualTo(4);
        assertThat(page.all().filter(iri(NS + "a"), null, null).objects()).hasSize(3);
    }

    @Test
    void aBrowserGetsTextThatItShows() throws Exception {
        HttpResponse<String> reply = triples.get("/fragments", "Accept", "text/html,application/xml;q=0.9,*/*;q=0.8");

        assertThat(reply.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/plain");
        assertThat(reply.body()).contains("hydra:next");
    }

    @Test
    void eachSyntaxHasAnEntityTagOfItsOwn() throws Exception {
        String tag = triples.get("/fragments").headers().firstValue("ETag").orElseThrow();

        assertThat(triples.get("/fragments", "If-None-Match", tag).statusCode()).isEqualTo(304);
        assertThat(triples.get("/fragments", "If-None-Match", tag, "Accept", NQUADS)
                        .statusCode())
                .isEqualTo(200);
    }

    private static String pair(String name, String value) {
        return name + "=" + URLEncoder.encode(value, UTF_8);
    }

    private static Fragment fetch(TestServer server, String query) throws Exception {
        return fetch(server, query, NQUADS);
    }

    private static Fragment fetch(TestServer server, String query, String mediaType) throws Exception {
        HttpResponse<String> reply = server.get("/fragments?" + query, "Accept", mediaType);
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
        assertThat(reply.headers().firstValue("Content-Type").orElseThrow()).startsWith(mediaType);
        Model all = Rio.parse(
                new StringReader(reply.body()),
                Rio.getParserFormatForMIMEType(mediaType).orElseThrow());
        return new Fragment(iri(reply.uri().toString()), all);
    }

    private record Fragment(IRI url, Model all) {
        String root() {
            return URI.create(url.stringValue()).resolve("/").toString();
        }

        IRI metadata() {
            return iri(url + "#metadata");
        }

        List<Statement> data() {
            return all.stream()
                    .filter(statement -> !metadata().equals(statement.getContext()))
                    .toList();
        }

        List<String> objects() {
            return data().stream()
                    .map(statement -> statement.getObject().stringValue())
                    .toList();
        }

        long total() {
            return Models.getPropertyLiteral(all, url, VOID.TRIPLES)
                    .orElseThrow()
                    .longValue();
        }

        Optional<IRI> link(String relation) {
            return Models.getPropertyIRI(all, url, iri(FragmentControls.HYDRA, relation));
        }

        String template() {
            return Models.objectString(all.filter(null, iri(FragmentControls.HYDRA, "template"), null))
                    .orElseThrow();
        }
    }
}
