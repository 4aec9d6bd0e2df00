package io.github.hdtsail.oracle;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.build.HDTBuilder;
import io.github.hdtsail.index.IndexKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.iteration.TimeLimitIteration;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.Dataset;
import org.eclipse.rdf4j.query.QueryInterruptedException;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.evaluation.EvaluationStrategy;
import org.eclipse.rdf4j.query.algebra.evaluation.TripleSource;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.DefaultEvaluationStrategyFactory;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.EvaluationStatistics;
import org.eclipse.rdf4j.query.parser.ParsedBooleanQuery;
import org.eclipse.rdf4j.query.parser.ParsedGraphQuery;
import org.eclipse.rdf4j.query.parser.ParsedQuery;
import org.eclipse.rdf4j.sail.Sail;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.memory.MemoryStore;

/** The same statements in HDTSail, with and without native joins, and in a MemoryStore. */
final class Engines implements AutoCloseable {
    private static final int JOIN_ORDERS = 100;
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    final Sail nativeJoins;
    final Sail rdf4jJoins;
    private final MemoryStore memoryStore = new MemoryStore();
    private final JoinOrders joinOrders = new JoinOrders();
    private final Model statements;

    Engines(Model statements, Path folder, IndexKind kind) throws IOException {
        this.statements = statements;
        Path file = Files.createTempDirectory(folder, "engines").resolve("data.hdt");
        try (HDTBuilder builder = new HDTBuilder()) {
            builder.add(statements).write(file);
        }
        nativeJoins = new HDTSail(file, HDTSailOptions.builder().indexKind(kind).build());
        rdf4jJoins = new HDTSail(
                file,
                HDTSailOptions.builder().indexKind(kind).nativeJoins(false).build());
        memoryStore.setEvaluationStrategyFactory(joinOrders);
        try (SailConnection connection = memoryStore.getConnection()) {
            connection.begin();
            statements.forEach(
                    s -> connection.addStatement(s.getSubject(), s.getPredicate(), s.getObject(), s.getContext()));
            connection.commit();
        }
    }

    /** Returns what the specification allows as the answer. */
    Sequence reference(ParsedQuery query, Solution bindings) {
        Sequence answer = new ReferenceEvaluator(new ActiveGraphs(statements, query.getDataset()), bindings)
                .evaluate(query.getTupleExpr());
        if (query instanceof ParsedGraphQuery) {
            return Sequence.unordered(triples(answer.solutions()));
        }
        return query instanceof ParsedBooleanQuery ? answer.map(row -> Solution.EMPTY) : answer;
    }

    /** Where RDF4J's operators are wrong, the answer depends on the order of the joins, so several are tried. */
    boolean memoryStoreCanGive(Outcome outcome, ParsedQuery query, Solution bindings) {
        for (joinOrders.seed = 0; joinOrders.seed < JOIN_ORDERS; joinOrders.seed++) {
            if (outcome.isLike(Outcome.of(memoryStore, query, bindings, PATIENCE))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the solutions of SELECT, the distinct triples of CONSTRUCT, or an empty solution for a true ASK. */
    static List<Solution> answer(Sail sail, ParsedQuery query, Solution bindings, Duration patience) {
        List<Solution> rows = new ArrayList<>();
        Set<String> names = query instanceof ParsedBooleanQuery
                ? Set.of()
                : query.getTupleExpr().getBindingNames();
        try (SailConnection connection = sail.getConnection();
                CloseableIteration<BindingSet> result = limited(
                        connection.evaluate(query.getTupleExpr(), query.getDataset(), bindings.toBindingSet(), false),
                        patience)) {
            result.forEachRemaining(row -> rows.add(Solution.of(row).only(names::contains)));
        }
        return query instanceof ParsedGraphQuery ? triples(rows) : rows;
    }

    private static CloseableIteration<BindingSet> limited(
            CloseableIteration<? extends BindingSet> rows, Duration patience) {
        return new TimeLimitIteration<>(rows, patience.toMillis()) {
            // If its timer fires between its two checks, the wrapper reports an end once. Asked again, it throws.
            @Override
            public boolean hasNext() {
                return super.hasNext() || super.hasNext();
            }

            @Override
            public BindingSet next() {
                try {
                    return super.next();
                } catch (NoSuchElementException end) {
                    return super.next();
                }
            }

            @Override
            protected void throwInterruptedException() {
                throw new QueryInterruptedException("The query does not end");
            }
        };
    }

    private static List<Solution> triples(List<Solution> rows) {
        return rows.stream()
                .filter(row -> row.get("subject") instanceof Resource
                        && row.get("predicate") instanceof IRI
                        && row.binds("object"))
                .distinct()
                .toList();
    }

    @Override
    public void close() {
        List.of(nativeJoins, rdf4jJoins, memoryStore).forEach(Sail::shutDown);
    }

    /** Plans with the store's own statistics for the seed 0, and with random ones for any other. */
    private static final class JoinOrders extends DefaultEvaluationStrategyFactory {
        int seed;

        @Override
        public EvaluationStrategy createEvaluationStrategy(
                Dataset dataset, TripleSource source, EvaluationStatistics own) {
            RandomGenerator random = new SplittableRandom(seed);
            EvaluationStatistics invented = new EvaluationStatistics() {
                @Override
                public double getCardinality(TupleExpr node) {
                    return Math.pow(10, random.nextDouble(6));
                }
            };
            return super.createEvaluationStrategy(dataset, source, seed == 0 ? own : invented);
        }
    }
}
