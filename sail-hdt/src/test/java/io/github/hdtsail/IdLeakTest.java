package io.github.hdtsail;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.rdf4j.model.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The dictionary's numbering never shows in an answer. */
class IdLeakTest {
    @TempDir
    Path folder;

    private List<String> rows(String turtle, String sparql) throws IOException {
        try (Fixture hdt = Fixture.of(folder, turtle)) {
            return hdt.rows(sparql);
        }
    }

    @Test
    void anUnknownTermIsNoWildcard() throws IOException {
        for (String pattern : List.of("?s a :Missing", "?s :missing ?o", ":missing ?p ?o", ":C ?p ?o", "?s ?p :a")) {
            assertThat(rows(":a a :C.", "SELECT * { " + pattern + " }"))
                    .as(pattern)
                    .isEmpty();
        }
    }

    @Test
    void anUnknownTermStaysBound() throws IOException {
        assertThat(rows(":a a :C.", "SELECT ?u ?l { VALUES ?u { :absent } OPTIONAL { ?u :label ?l } }"))
                .containsExactly(":absent -");
    }

    @Test
    void aTermJoinsAcrossNodeAndPredicatePositions() throws IOException {
        String data = ":p a :Prop. :x a :C; :p :y.";
        assertThat(rows(data, "SELECT DISTINCT ?t { ?p a ?t. ?s ?p ?o }")).containsExactly(":Prop");
        assertThat(rows(data, "SELECT ?t { :x ?p :y. ?p a ?t }")).containsExactly(":Prop");
    }

    @Test
    void aRepeatedVariableComparesTermsNotNumbers() throws IOException {
        assertThat(rows(":a :knows :a, :b. :c :knows :d.", "SELECT ?x { ?x :knows ?x }"))
                .containsExactly(":a");
    }

    @Test
    void aggregatesAndOrderFollowValues() throws IOException {
        String data = ":a :v 9. :b :v 10. :c :v 2.";
        String aggregates = "(MIN(?v) AS ?min) (MAX(?v) AS ?max) (AVG(?v) = 7 AS ?avg)";
        assertThat(rows(data, "SELECT " + aggregates + " { ?s :v ?v }")).containsExactly("2 10 true");
        assertThat(rows(data, "SELECT ?v { ?s :v ?v } ORDER BY ?v")).containsExactly("2", "9", "10");
    }

    @Test
    void aComputedValueJoins() throws IOException {
        assertThat(rows(":a :p 1. :b :p 2.", "SELECT ?z ?t { ?s ?p ?o BIND(?o + 1 AS ?z) ?t :p ?z }"))
                .containsExactly("2 :b");
    }

    @Test
    void anIdFromAnotherFileIsNotTrusted() throws IOException {
        try (Fixture one = Fixture.of(folder, ":b :q :y.");
                Fixture other = Fixture.of(folder, ":a :p :x. :b :q :y.")) {
            Statement foreign = one.statements().get(0);
            assertThat(other.connection.getStatements(foreign.getSubject(), null, null).stream())
                    .containsExactly(foreign);
            assertThat(other.connection.getStatements(null, foreign.getPredicate(), null).stream())
                    .containsExactly(foreign);
        }
    }

    @Test
    void idsThatShareACacheSlotStayApart() throws IOException {
        List<Statement> input = Fixture.numbered(20_000);
        try (Fixture hdt = Fixture.of(folder, input)) {
            assertThat(Set.copyOf(hdt.statements()).equals(Set.copyOf(input))).isTrue();
            assertThat(input).allMatch(statement -> hdt.connection.hasStatement(statement, false));
        }
    }
}
