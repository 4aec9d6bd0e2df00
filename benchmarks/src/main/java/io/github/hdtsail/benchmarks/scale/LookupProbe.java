package io.github.hdtsail.benchmarks.scale;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.benchmarks.harness.Figures;
import io.github.hdtsail.benchmarks.harness.Timing;
import io.github.hdtsail.benchmarks.workload.Rdf4jAnswers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.TupleQueryResult;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.rio.helpers.NTriplesUtil;

/** In a JVM of its own, checks the answers to all {@link Lookups}, then times them and opening, in microseconds. */
final class LookupProbe {
    private static final String OPENING = "Opening the Sail";

    /** Enough different constants for their pages not to stay in the processor's caches. */
    private static final int QUESTIONS = 5000;

    private static final int MILLIS = 1500;

    private LookupProbe() {}

    public static void main(String[] args) throws Exception {
        Path file = Path.of(args[0]);
        SyntheticGraph graph =
                new SyntheticGraph(Long.parseLong(args[1]), Long.parseLong(args[2]), Integer.parseInt(args[3]));
        Map<String, List<Question>> shapes =
                new Lookups(graph, QUESTIONS / graph.spelling().stretch() + 1).byShape();

        Figures.report(OPENING, Timing.warmMedian(6, MILLIS, () -> microsToOpen(file)));
        SailRepository repository = new SailRepository(new HDTSail(file));
        try (RepositoryConnection connection = repository.getConnection()) {
            shapes.values().forEach(questions -> questions.forEach(question -> check(question, connection)));
            for (Map.Entry<String, List<Question>> shape : shapes.entrySet()) {
                Figures.report(
                        shape.getKey(), Timing.warmMedian(4, MILLIS, () -> microsToAsk(shape.getValue(), connection)));
            }
        } finally {
            repository.shutDown();
        }
    }

    static void check(Question question, RepositoryConnection connection) {
        List<String> rows = new ArrayList<>();
        try (TupleQueryResult result =
                connection.prepareTupleQuery(question.sparql()).evaluate()) {
            for (BindingSet row : result) {
                rows.add(result.getBindingNames().stream()
                        .map(name -> NTriplesUtil.toNTriplesString(row.getValue(name)))
                        .collect(Collectors.joining("\t")));
            }
        }
        if (!LineDigest.of(rows).equals(LineDigest.of(question.rows()))) {
            throw new IllegalStateException("Got " + rows + " for " + question);
        }
    }

    private static double microsToOpen(Path file) {
        long start = System.nanoTime();
        HDTSail sail = new HDTSail(file);
        sail.init();
        double micros = 1000 * Timing.millisSince(start);
        sail.shutDown();
        return micros;
    }

    private static double microsToAsk(List<Question> questions, RepositoryConnection connection) {
        long start = System.nanoTime();
        for (Question question : questions) {
            Rdf4jAnswers.evaluate(connection.prepareTupleQuery(question.sparql()));
        }
        return 1000 * Timing.millisSince(start) / questions.size();
    }
}
