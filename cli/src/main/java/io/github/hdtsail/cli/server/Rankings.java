package io.github.hdtsail.cli.server;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.format.TermSearch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.query.QueryEvaluationException;
import org.eclipse.rdf4j.query.TupleQuery;
import org.eclipse.rdf4j.query.TupleQueryResult;
import org.eclipse.rdf4j.repository.RepositoryConnection;

/** Finds the most used classes and predicates within a time limit. Counts are exact even when time runs out. */
final class Rankings {
    private static final int SIZE = 10;
    private static final int SAMPLES = 1000;
    private static final String TOP_CLASSES = "SELECT ?class (COUNT(*) AS ?count) { ?s a ?class } GROUP BY ?class"
            + " ORDER BY DESC(?count) ?class LIMIT " + 2 * SIZE;

    /** A term and the number of statements that use it. */
    record Count(Resource term, long statements) {}

    /** The top terms, most used first. If it is not complete, a term may be missing that belongs among them. */
    record Ranking(List<Count> counts, boolean complete) {}

    private Rankings() {}

    static Ranking predicates(HDTSail sail, Duration limit) {
        long start = System.nanoTime();
        List<Count> counts = new ArrayList<>();
        Iterator<Value> predicates = sail.searchTerms(TermSearch.all().inRole(TermSearch.Role.PREDICATE))
                .iterator();
        while (predicates.hasNext() && (counts.size() < SIZE || System.nanoTime() - start < limit.toNanos())) {
            if (predicates.next() instanceof IRI predicate) {
                counts.add(new Count(
                        predicate, sail.getPage(null, predicate, null, 0, 0).total()));
            }
        }
        return top(counts, !predicates.hasNext());
    }

    /** Groups all typed resources, and if that is too much for the limit, finds the classes in a sample of them. */
    static Ranking classes(Publication publication, Duration limit) {
        try (RepositoryConnection connection = publication.repository().getConnection()) {
            TupleQuery query = connection.prepareTupleQuery(TOP_CLASSES);
            int seconds = (int) Math.max(1, limit.toSeconds());
            query.setMaxExecutionTime(seconds);
            long deadline = System.currentTimeMillis() + TimeUnit.SECONDS.toMillis(seconds);
            Set<Value> classes = new HashSet<>();
            try (TupleQueryResult rows = query.evaluate()) {
                rows.forEach(row -> classes.add(Objects.requireNonNull(row.getValue("class"))));
            }
            // RDF4J's timer can also end the rows without an exception.
            boolean complete = System.currentTimeMillis() < deadline;
            return top(countInstances(publication.sail(), classes), complete);
        } catch (QueryEvaluationException | NoSuchElementException outOfTimeOrMemory) {
            return sampledClasses(publication.sail(), limit);
        }
    }

    static Ranking sampledClasses(HDTSail sail, Duration limit) {
        long start = System.nanoTime();
        long total = sail.getPage(null, RDF.TYPE, null, 0, 0).total();
        long step = Math.max(1, total / SAMPLES);
        Set<Value> seen = new HashSet<>();
        List<Count> counts = new ArrayList<>();
        for (long offset = 0; offset < total && System.nanoTime() - start < limit.toNanos(); offset += step) {
            for (Statement typing :
                    sail.getPage(null, RDF.TYPE, null, offset, 1).statements()) {
                if (seen.add(typing.getObject())) {
                    counts.addAll(countInstances(sail, Set.of(typing.getObject())));
                }
            }
        }
        return top(counts, false);
    }

    private static List<Count> countInstances(HDTSail sail, Set<Value> classes) {
        return classes.stream()
                .filter(Value::isResource)
                .map(type -> new Count(
                        (Resource) type,
                        sail.getPage(null, RDF.TYPE, type, 0, 0).total()))
                .toList();
    }

    private static Ranking top(List<Count> counts, boolean complete) {
        Comparator<Count> order = Comparator.comparingLong(Count::statements)
                .reversed()
                .thenComparing(count -> count.term().stringValue());
        return new Ranking(counts.stream().sorted(order).limit(SIZE).toList(), complete);
    }
}
