package io.github.hdtsail.fuzz;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.format.TermSearch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.impl.EmptyBindingSet;
import org.eclipse.rdf4j.query.parser.sparql.SPARQLParser;
import org.eclipse.rdf4j.sail.SailConnection;

/** Asks a Sail over a small file in many ways, and holds each answer against a list of statements. */
public final class SailProbe {
    /** Patterns are taken from this many statements, which keeps a probe linear. */
    private static final int MAX_EXAMPLES = 8;

    private static final List<Question> QUESTIONS = List.of(
            new Question(
                    "SELECT DISTINCT ?s ?p ?o { ?s ?p ?o } ORDER BY ?s",
                    all -> all.stream().map(s -> List.of(s.getSubject(), s.getPredicate(), s.getObject()))),
            new Question(
                    "SELECT ?p (COUNT(DISTINCT ?s) AS ?n) { ?s ?p ?o } GROUP BY ?p",
                    all -> all.stream().map(Statement::getPredicate)),
            new Question(
                    "SELECT ?o (COUNT(*) AS ?n) { ?s ?p ?o } GROUP BY ?o",
                    all -> all.stream().map(Statement::getObject)),
            new Question(
                    "SELECT DISTINCT ?g ?s { GRAPH ?g { ?s ?p ?o } }",
                    all -> all.stream()
                            .filter(s -> s.getContext() != null)
                            .map(s -> List.of(s.getContext(), s.getSubject()))),
            new Question(
                    "SELECT DISTINCT ?s ?z { ?s ?p ?o . ?o ?q ?z }",
                    all -> all.stream()
                            .flatMap(s -> matches(all, s.getObject(), null, null)
                                    .map(next -> List.of(s.getSubject(), next.getObject())))),
            new Question(
                    "SELECT DISTINCT ?s ?b { ?s <e:p> ?a ; <e:q> ?b }",
                    all -> with(all, "e:p")
                            .flatMap(s -> with(all, "e:q")
                                    .filter(other -> other.getSubject().equals(s.getSubject())))
                            .map(s -> List.of(s.getSubject(), s.getObject()))),
            new Question(
                    "SELECT DISTINCT ?o { ?s <e:p>+ ?o }",
                    all -> with(all, "e:p").map(Statement::getObject)));

    private final Set<Statement> expected;
    private final Consumer<String> contradictions;

    /** The statements should come from another Sail, or their values would carry their IDs past the dictionary. */
    public SailProbe(Set<Statement> expected, Consumer<String> contradictions) {
        this.expected = expected;
        this.contradictions = contradictions;
    }

    /** A probe that throws an {@link AssertionError} at the first wrong answer. */
    public SailProbe(Set<Statement> expected) {
        this(expected, contradiction -> {
            throw new AssertionError(contradiction);
        });
    }

    /** Opens a file and lists it. */
    public static Set<Statement> statements(Path file, HDTSailOptions options) {
        HDTSail sail = new HDTSail(file, options);
        sail.init();
        try (SailConnection connection = sail.getConnection()) {
            return new HashSet<>(drain(connection.getStatements(null, null, null, false)));
        } finally {
            sail.shutDown();
        }
    }

    /** Opens a file and asks every question. */
    public void ask(Path file, HDTSailOptions options) {
        HDTSail sail = new HDTSail(file, options);
        sail.init();
        try (SailConnection connection = sail.getConnection()) {
            compare("size", connection.size(), expected.size());
            expected.stream().limit(MAX_EXAMPLES).forEach(example -> askPatterns(connection, example));
            for (Question question : QUESTIONS) {
                List<?> rows = drain(connection.evaluate(question.query.clone(), null, new EmptyBindingSet(), false));
                compare(
                        question.text,
                        rows.size(),
                        question.rows.apply(expected).distinct().count());
            }
            Set<Value> terms = new HashSet<>(sail.searchTerms(TermSearch.all()).toList());
            compare(
                    "unlisted terms",
                    expected.stream()
                            .filter(s -> !terms.contains(s.getObject()))
                            .count(),
                    0);
        } finally {
            sail.shutDown();
        }
    }

    private void askPatterns(SailConnection connection, Statement example) {
        for (int mask = 0; mask < 16; mask++) {
            Resource s = (mask & 1) == 0 ? null : example.getSubject();
            IRI p = (mask & 2) == 0 ? null : example.getPredicate();
            Value o = (mask & 4) == 0 ? null : example.getObject();
            Resource[] graphs = mask < 8 ? new Resource[0] : new Resource[] {example.getContext()};
            List<Statement> wanted = matches(expected, s, p, o)
                    .filter(match -> graphs.length == 0 || Objects.equals(match.getContext(), graphs[0]))
                    .toList();
            List<Statement> found = drain(connection.getStatements(s, p, o, false, graphs));
            if (found.size() != wanted.size() || !new HashSet<>(found).containsAll(wanted)) {
                contradictions.accept(Arrays.asList(s, p, o, Arrays.asList(graphs)) + ": " + found + ", not " + wanted);
            }
        }
    }

    private void compare(String what, long found, long wanted) {
        if (found != wanted) {
            contradictions.accept(what + ": " + found + ", not " + wanted + ", in " + expected);
        }
    }

    private static Stream<Statement> matches(Set<Statement> all, Value s, Value p, Value o) {
        return all.stream()
                .filter(statement -> (s == null || s.equals(statement.getSubject()))
                        && (p == null || p.equals(statement.getPredicate()))
                        && (o == null || o.equals(statement.getObject())));
    }

    private static Stream<Statement> with(Set<Statement> all, String predicate) {
        return all.stream().filter(s -> s.getPredicate().stringValue().equals(predicate));
    }

    private static <T> List<T> drain(CloseableIteration<? extends T> iteration) {
        try (iteration) {
            List<T> all = new ArrayList<>();
            iteration.forEachRemaining(all::add);
            return all;
        }
    }

    /** A query, and something that has as many distinct elements as it has rows. */
    private record Question(String text, TupleExpr query, Function<Set<Statement>, Stream<?>> rows) {
        Question(String text, Function<Set<Statement>, Stream<?>> rows) {
            this(text, new SPARQLParser().parseQuery(text, null).getTupleExpr(), rows);
        }
    }
}
