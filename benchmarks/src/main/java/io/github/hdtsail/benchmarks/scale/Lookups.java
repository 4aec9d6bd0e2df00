package io.github.hdtsail.benchmarks.scale;

import io.github.hdtsail.benchmarks.scale.SyntheticGraph.Triple;
import io.github.hdtsail.benchmarks.scale.Term.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Selective queries on a {@link SyntheticGraph}. Their answers come from the generator, and are small at any size. */
final class Lookups {
    private static final int MAX_ROWS = 20;
    private static final int DRAWS_A_QUESTION = 100;

    private final SyntheticGraph graph;
    private final Spelling spelling;
    private final int count;

    /** Prepares for up to {@code count} questions of each shape, with constants from all over the graph. */
    Lookups(SyntheticGraph graph, int count) {
        this.graph = graph;
        this.count = count;
        spelling = graph.spelling();
    }

    /** Returns the questions by the name of their shape. It takes one pass over the graph. */
    Map<String, List<Question>> byShape() {
        Map<String, List<Question>> shapes = new LinkedHashMap<>();
        shapes.put("A subject's triples", bySubject());
        shapes.put("An object's triples", byObject());
        shapes.put("The subject of a label", byLiteral(Kind.LABEL));
        shapes.put("The subject of a long literal", byLiteral(Kind.TEXT));
        shapes.put("Two steps from a subject", twoSteps());
        return shapes;
    }

    List<Question> bySubject() {
        return sample(this::hasSmallSubject)
                .map(triple -> new Question(
                        "SELECT ?p ?o { " + spelling.of(triple.subject()) + " ?p ?o }", describe(triple.subject())))
                .toList();
    }

    /** Asks for the triple that has a label or a long literal. */
    Question byLiteral(Triple triple) {
        return incoming(triple.object(), List.of(triple));
    }

    private List<Question> byLiteral(Kind kind) {
        return sample(triple -> triple.object().kind() == kind)
                .map(this::byLiteral)
                .toList();
    }

    private List<Question> twoSteps() {
        return sample(triple -> hasSmallSubject(triple) && isSmall(triple.object()))
                .map(first -> {
                    List<Term> middles = triplesOf(first.subject())
                            .filter(triple -> triple.predicate().equals(first.predicate()))
                            .map(Triple::object)
                            .toList();
                    String start = spelling.of(first.subject()) + " " + spelling.of(first.predicate());
                    return new Question(
                            "SELECT ?p ?o { " + start + " ?x . ?x ?p ?o }",
                            middles.stream()
                                    .flatMap(middle -> describe(middle).stream())
                                    .toList());
                })
                .toList();
    }

    /** The objects are concepts, which lie behind all literals in the dictionary. */
    private List<Question> byObject() {
        Map<Term, List<Triple>> found = new LinkedHashMap<>();
        sample(triple -> triple.object().kind() == Kind.CONCEPT
                        && triple.object().number() > graph.subjectCount() / 4)
                .forEach(triple -> found.put(triple.object(), new ArrayList<>()));
        for (long number = 0; number < graph.size(); number++) {
            Triple triple = graph.triple(number);
            List<Triple> triples = triple.object().kind() == Kind.CONCEPT ? found.get(triple.object()) : null;
            if (triples != null) {
                triples.add(triple);
            }
        }
        return found.entrySet().stream()
                .map(entry -> incoming(entry.getKey(), entry.getValue()))
                .toList();
    }

    private Question incoming(Term object, List<Triple> triples) {
        return new Question(
                "SELECT ?s ?p { ?s ?p " + spelling.of(object) + " }",
                triples.stream()
                        .map(triple -> row(triple.subject(), triple.predicate()))
                        .toList());
    }

    private List<String> describe(Term subject) {
        return triplesOf(subject)
                .map(triple -> row(triple.predicate(), triple.object()))
                .toList();
    }

    private String row(Term first, Term second) {
        return spelling.of(first) + "\t" + spelling.of(second);
    }

    private boolean hasSmallSubject(Triple triple) {
        return !triple.subject().isBlank() && isSmall(triple.subject());
    }

    private boolean isSmall(Term subject) {
        long degree = graph.numbersOf(subject).count();
        return degree > 0 && degree <= MAX_ROWS;
    }

    private Stream<Triple> triplesOf(Term subject) {
        return graph.numbersOf(subject).mapToObj(graph::triple);
    }

    private Stream<Triple> sample(Predicate<Triple> filter) {
        return Stream.iterate(0L, draw -> draw + 1)
                .limit((long) DRAWS_A_QUESTION * count)
                .map(draw -> graph.triple(Math.floorMod(SyntheticGraph.random(0, draw), graph.size())))
                .filter(filter)
                .limit(count);
    }
}
