package io.github.hdtsail.benchmarks.scale;

import io.github.hdtsail.benchmarks.scale.SyntheticGraph.Triple;
import io.github.hdtsail.benchmarks.scale.Term.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one pass over a {@link SyntheticGraph} tells about all of it. */
final class Census {
    /** The most frequent predicate, which links entities. */
    private static final Term LINK = new Term(Kind.PREDICATE, 1);

    private final Spelling spelling;
    private final long[] triplesByPredicate = new long[SyntheticGraph.PREDICATES + 1];
    private long pathsFromLinks;
    private long textBytes;
    private @Nullable Triple lastText;

    Census(SyntheticGraph graph) {
        spelling = graph.spelling();
        String greatest = "";
        for (long number = 0; number < graph.size(); number++) {
            Triple triple = graph.triple(number);
            triplesByPredicate[(int) triple.predicate().number()]++;
            if (triple.predicate().equals(LINK)) {
                pathsFromLinks += graph.numbersOf(triple.object()).count();
            } else if (triple.object().kind() == Kind.TEXT) {
                textBytes += spelling.length(triple.object());
                String start = spelling.start(triple.object());
                if (start.compareTo(greatest) > 0) {
                    greatest = start;
                    lastText = triple;
                }
            }
        }
    }

    /** Returns the bytes of all long literals. They share next to nothing, so the dictionary needs about as many. */
    long textBytes() {
        return textBytes;
    }

    /** Returns the triple whose long literal lies behind all others in the dictionary. */
    Triple lastText() {
        return Objects.requireNonNull(lastText, "the graph is too small to have a long literal");
    }

    Question countsByPredicate() {
        List<String> rows = new ArrayList<>();
        for (int predicate = 1; predicate <= SyntheticGraph.PREDICATES; predicate++) {
            if (triplesByPredicate[predicate] > 0) {
                rows.add(spelling.of(new Term(Kind.PREDICATE, predicate)) + "\t" + text(triplesByPredicate[predicate]));
            }
        }
        return new Question("SELECT ?p (STR(COUNT(*)) AS ?n) { ?s ?p ?o } GROUP BY ?p", rows);
    }

    /** Joins a tenth of the triples with all of them. */
    Question largeJoin() {
        return new Question(
                "SELECT (STR(COUNT(*)) AS ?n) { ?s " + spelling.of(LINK) + " ?x . ?x ?p ?o }",
                List.of(text(pathsFromLinks)));
    }

    private static String text(long count) {
        return "\"" + count + "\"";
    }
}
