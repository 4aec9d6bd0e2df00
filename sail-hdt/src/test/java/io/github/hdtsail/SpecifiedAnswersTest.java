package io.github.hdtsail;

import static io.github.hdtsail.Fixture.iri;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.build.HDTBuilder;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import org.eclipse.rdf4j.query.QueryResults;
import org.eclipse.rdf4j.query.TupleQuery;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Corners of SPARQL that random queries have found wrong before, with the answers that the specification gives. */
class SpecifiedAnswersTest {
    private static Fixture hdt;

    @BeforeAll
    static void open(@TempDir Path folder) throws IOException {
        String trig = ":a :q :z. :g { :a :p :b. :b :p :c } :h { :b :p :d }";
        Path file = folder.resolve("data.hdt");
        try (HDTBuilder builder = new HDTBuilder()) {
            builder.add(Rio.parse(new StringReader(Fixture.PREFIXES + trig), RDFFormat.TRIG))
                    .write(file);
        }
        hdt = new Fixture(file);
    }

    @AfterAll
    static void close() {
        hdt.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ?x { BIND(COALESCE(IF(?unbound, 1, 2), 3) AS ?x) }                           | 3
            ?x { :a :q ?z BIND(?z && true AS ?x) }                                       | -
            ?x { ?x :q ?z FILTER EXISTS { OPTIONAL { ?x :p ?y } ?y :p :c } }             | :a
            ?x { ?x :p :c FILTER EXISTS { SELECT ?x { ?x :p ?y } ORDER BY ?x LIMIT 1 } } | :b
            ?x { ?x :p ?o FILTER EXISTS { SELECT ?o { ?s :p ?o } ORDER BY ?o LIMIT 1 } } | :a, :b, :b
            ?x { ?x :q ?z OPTIONAL { ?x :no ?y } FILTER EXISTS { ?x :p ?y { FILTER(!BOUND(?y)) } } } | :a
            ?x { ?x :q ?z FILTER EXISTS { SELECT DISTINCT ?x ?z { ?x :q ?w OPTIONAL { ?x :p ?z } } } } | :a
            ?x { BIND(:a + 1 AS ?x) }                                                    | -
            ?g ?x { GRAPH ?g { :a :p+ ?x } }                                             | :g :b, :g :c
            ?g ?x { GRAPH ?g { :b :p* ?x } }                                             | :g :b, :g :c, :h :b, :h :d
            ?x ?y { GRAPH :h { ?x :p? ?y } }                                             | :b :b, :b :d, :d :d
            ?x ?y FROM :h { VALUES ?x { :a :b } ?x (:p*)+ ?y }                           | :b :b, :b :d
            (COUNT(*) AS ?n) { GRAPH :absent { :a :p* ?x } }                             | 0
            (COUNT(*) AS ?n) { VALUES ?g { 1 :h } GRAPH ?g { :b :p+ ?x } }               | 1
            ?x { GRAPH <http://rdf4j.org/schema/rdf4j#nil> { :a ?p ?x } }                | :z
            """)
    void answers(String select, String rows) {
        assertThat(hdt.rows("SELECT " + select)).containsExactlyInAnyOrder(rows.split(", "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "?x { VALUES ?x { :a :b } }",
                "?x { OPTIONAL { ?x :absent ?y } }",
                "DISTINCT ?x { { ?x :q ?y } UNION { ?s :p ?y } }",
                "?x { ?x :q ?y BIND(?x + 1 AS ?error) }",
                "?x { ?x ?p ?y MINUS { ?x :q ?z FILTER(?z = :b) } } GROUP BY ?x",
                "?x { {} UNION { ?x :p ?y MINUS { ?x :q ?z } } }"
            })
    void anInitialBindingHoldsThroughoutTheQuery(String select) {
        TupleQuery query = hdt.query("SELECT " + select);
        query.setBinding("x", iri("a"));
        assertThat(QueryResults.asList(query.evaluate()))
                .map(row -> row.getValue("x"))
                .containsExactly(iri("a"));
    }
}
