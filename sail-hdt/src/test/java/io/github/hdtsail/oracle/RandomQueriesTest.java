package io.github.hdtsail.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.index.IndexKind;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.eclipse.rdf4j.query.algebra.Order;
import org.eclipse.rdf4j.query.algebra.Slice;
import org.eclipse.rdf4j.query.algebra.UnaryTupleOperator;
import org.eclipse.rdf4j.query.algebra.helpers.AbstractQueryModelVisitor;
import org.eclipse.rdf4j.query.parser.ParsedQuery;
import org.eclipse.rdf4j.query.parser.sparql.SPARQLParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random queries on random data. With native joins the answer is the reference's. Without them it may instead be
 * MemoryStore's, since RDF4J's operators depart from the specification in places.
 *
 * <p>Each seed makes one data set and its queries. {@code hdtsail.oracle.graphs} sets the number of seeds, and
 * {@code hdtsail.oracle.seed} the first. Every seventh seed also runs on the k² index.
 */
class RandomQueriesTest {
    private static final int FIRST_SEED = Integer.getInteger("hdtsail.oracle.seed", 0);
    private static final int SEEDS = Integer.getInteger("hdtsail.oracle.graphs", 20);
    private static final int K2_EVERY = 7;
    private static final int QUERIES_ON_SMALL_DATA = 250;
    private static final int QUERIES_ON_LARGE_DATA = 60;
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration RDF4J_PATIENCE = Duration.ofMillis(500);
    private static final int SHOWN = 12;

    final List<String> failures = new ArrayList<>();
    final Map<String, Integer> undecided = new TreeMap<>();
    int compared;
    int withSolutions;
    int wrongInRdf4j;
    int tooSlowForRdf4j;

    @Test
    void bothModesGiveTheRightAnswers(@TempDir Path folder) throws IOException {
        for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
            run(seed, folder, IndexKind.FOQ);
            if (seed % K2_EVERY == 0) {
                run(seed, folder, IndexKind.K2);
            }
        }
        failures.sort(Comparator.comparing(String::length));
        assertThat(failures.stream().limit(SHOWN))
                .as("the shortest of %d failures", failures.size())
                .isEmpty();
        assertThat(undecided.values().stream().mapToInt(Integer::intValue).sum())
                .as("%s", undecided)
                .isLessThan(compared / 8);
        assertThat(wrongInRdf4j + tooSlowForRdf4j)
                .as("left to MemoryStore, or too slow")
                .isLessThan(compared / 10);
        assertThat(withSolutions).as("queries with solutions").isGreaterThan(compared / 3);
    }

    void run(int seed, Path folder, IndexKind kind) throws IOException {
        RandomGenerator random = new SplittableRandom(seed);
        RandomData data = new RandomData(seed, random);
        try (Engines engines = new Engines(data.statements, folder, kind)) {
            for (int i = data.isLarge ? QUERIES_ON_LARGE_DATA : QUERIES_ON_SMALL_DATA; i > 0; i--) {
                RandomQuery generator = new RandomQuery(random, data);
                String text = generator.text();
                Solution bindings = generator.bindings();
                try {
                    compare(
                            engines,
                            new SPARQLParser().parseQuery(text, null),
                            bindings,
                            problem -> failures.add("seed %d on %s, bindings %s: %s%n%s%n"
                                    .formatted(seed, kind, bindings, text, problem)));
                } catch (Undecided e) {
                    undecided.merge(e.getMessage(), 1, Integer::sum);
                } catch (RuntimeException e) {
                    throw new AssertionError("seed " + seed + " on " + kind + ": " + text, e);
                }
            }
        }
    }

    private void compare(Engines engines, ParsedQuery query, Solution bindings, Consumer<String> report) {
        Sequence expected = engines.reference(query, bindings);
        compared++;
        Outcome ours = Outcome.of(engines.nativeJoins, query, bindings, PATIENCE);
        if (!ours.isAllowedBy(expected)) {
            report.accept("with native joins: " + ours.differenceFrom(expected));
        }
        withSolutions += ours.rows().isEmpty() ? 0 : 1;

        // RDF4J's nested loops take minutes on a few of the queries, and those tell nothing.
        Outcome plain = Outcome.of(engines.rdf4jJoins, query, bindings, RDF4J_PATIENCE);
        if (plain.timedOut()) {
            tooSlowForRdf4j++;
        } else if (!plain.isAllowedBy(expected)) {
            wrongInRdf4j++;
            if (!engines.memoryStoreCanGive(plain, query, bindings)
                    && !differsOnlyByScanOrder(engines, query, bindings)) {
                report.accept("without native joins: " + plain.differenceFrom(expected));
            }
        }
    }

    /**
     * RDF4J's sort replaces a term by an earlier one of equal value, as 01 by 1, and a slice of wrong solutions keeps
     * the first ones. Both depend on a store's order, so this takes them out of the query and compares the rest.
     */
    private static boolean differsOnlyByScanOrder(Engines engines, ParsedQuery query, Solution bindings) {
        query.getTupleExpr().visit(new AbstractQueryModelVisitor<RuntimeException>() {
            @Override
            protected void meetUnaryTupleOperator(UnaryTupleOperator node) {
                node.visitChildren(this);
                if (node instanceof Order || node instanceof Slice) {
                    node.replaceWith(node.getArg());
                }
            }
        });
        Outcome all = Outcome.of(engines.rdf4jJoins, query, bindings, PATIENCE);
        return all.isAllowedBy(engines.reference(query, bindings)) || engines.memoryStoreCanGive(all, query, bindings);
    }
}
