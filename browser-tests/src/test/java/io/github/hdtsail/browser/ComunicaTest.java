package io.github.hdtsail.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Comunica gets the same answers from the SPARQL endpoint and from the fragments. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ComunicaTest {
    private static final String NAMESPACE = "http://example.org/";
    private static final String PREFIX = "PREFIX : <" + NAMESPACE + ">\n";

    /** Three pages. */
    private static final int MOONS = 250;

    private static Comunica comunica;
    private static ServedFile triples;
    private static ServedFile quads;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        String moons = String.join("\n", each(i -> ":moon" + i + " :orbit [ :days " + i + " ] ."));
        String names = ":moon7 :name \"Say \\\"é\\\" & 100% +\"@en-GB . :moon8 :name \"eight\" .";
        triples = ServedFile.of(folder, PREFIX + moons + names);
        quads = ServedFile.of(
                folder,
                PREFIX + ":survey {" + moons + "} :names {" + names + "} _:unnamed { :moon8 :name \"eight\" }"
                        + " :survey :by :voyager .");
        comunica = new Comunica();
    }

    @AfterAll
    static void stop() throws Exception {
        for (AutoCloseable started : new AutoCloseable[] {comunica, triples, quads}) {
            if (started != null) {
                started.close();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/sparql", "/fragments"})
    void allPagesHoldTheDataAndNothingElse(String path) throws IOException {
        assertThat(rows(triples, path, "SELECT * { ?s ?p ?o }"))
                .hasSize(2 * MOONS + 2)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/sparql", "/fragments"})
    void joinsGoThroughBlankNodes(String path) throws IOException {
        assertThat(rows(triples, path, "SELECT ?days ?moon { ?moon :orbit [ :days ?days ] }"))
                .containsExactlyInAnyOrderElementsOf(each(i -> i + " :moon" + i));
        assertThat(rows(triples, path, "SELECT ?days { :moon249 :orbit ?orbit . ?orbit :days ?days }"))
                .containsExactly("249");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/sparql", "/fragments"})
    void literalsAreFound(String path) throws IOException {
        assertThat(rows(triples, path, "SELECT ?moon { ?moon :name 'Say \"é\" & 100% +'@en-GB }"))
                .containsExactly(":moon7");
        assertThat(rows(triples, path, "SELECT ?moon { ?moon :orbit [ :days 42 ] }"))
                .containsExactly(":moon42");
        assertThat(rows(triples, path, "SELECT ?o { :moon8 :name ?name . ?name ?p ?o }"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/sparql", "/fragments"})
    void askAndConstruct(String path) throws IOException {
        assertThat(rows(triples, path, "ASK { :moon8 :name 'eight' }")).containsExactly("true");
        assertThat(rows(triples, path, "ASK { :moon8 :name 'nine' }")).containsExactly("false");
        assertThat(rows(triples, path, "CONSTRUCT { :moon8 :called ?name } { :moon8 :name ?name }"))
                .containsExactly(":moon8 :called eight");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/sparql", "/fragments"})
    void graphsKeepTheirStatements(String path) throws IOException {
        assertThat(rows(quads, path, "SELECT * { GRAPH ?g { ?s ?p ?o } }")).hasSize(2 * MOONS + 3);
        assertThat(rows(quads, path, "SELECT ?days ?moon { GRAPH :survey { ?moon :orbit [ :days ?days ] } }"))
                .containsExactlyInAnyOrderElementsOf(each(i -> i + " :moon" + i));
        assertThat(rows(quads, path, "SELECT ?g { GRAPH ?g { :moon8 :name 'eight' } }"))
                .hasSize(2)
                .contains(":names");
        assertThat(rows(quads, path, "SELECT ?moon { GRAPH :survey { ?moon :name ?name } }"))
                .isEmpty();
        assertThat(rows(quads, path, "SELECT ?moon { ?g :by :voyager GRAPH ?g { ?moon :orbit [ :days 3 ] } }"))
                .containsExactly(":moon3");
    }

    @Test
    void theFragmentsNameTheirDefaultGraph() throws IOException {
        assertThat(rows(quads, "/fragments", "SELECT * { ?a ?b ?c }")).containsExactly(":survey :by :voyager");
    }

    private static List<String> rows(ServedFile server, String path, String query) throws IOException {
        return comunica.query(server.url(path), PREFIX + query).stream()
                .map(row -> row.replace(NAMESPACE, ":"))
                .toList();
    }

    private static List<String> each(IntFunction<String> ofMoon) {
        return IntStream.range(0, MOONS).mapToObj(ofMoon).toList();
    }
}
