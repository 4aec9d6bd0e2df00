package io.github.hdtsail;

import static io.github.hdtsail.Fixture.iri;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.QueryEvaluationException;
import org.eclipse.rdf4j.query.QueryInterruptedException;
import org.eclipse.rdf4j.query.TupleQuery;
import org.eclipse.rdf4j.query.TupleQueryResult;
import org.eclipse.rdf4j.query.explanation.Explanation;
import org.eclipse.rdf4j.query.impl.MapBindingSet;
import org.eclipse.rdf4j.query.parser.sparql.SPARQLParser;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of long loop can be stopped, and everything that grows counts against the memory limit. */
class QueryLimitsTest {
    private static final int SIZE = 40_000;
    private static final int PATIENCE_SECONDS = 10;
    private static final String CROSS = "?a :next ?b. ?c :next ?d. ?e :next ?f";

    /** Needs all three patterns, and is decided on IDs, so that no call into RDF4J notices the stop for the loop. */
    private static final String NEVER = CROSS + " FILTER(sameTerm(?a, ?b) || sameTerm(?c, ?d) || sameTerm(?e, ?f))";

    private static final String ALWAYS = CROSS + " FILTER(!sameTerm(?a, ?b) || sameTerm(?c, ?d) || sameTerm(?e, ?f))";

    /** Each would run for minutes at least before its first solution. */
    private static final List<String> ENDLESS = List.of(
            "SELECT * { " + NEVER + " }",
            "SELECT (COUNT(*) AS ?n) { " + ALWAYS + " }",
            "SELECT * { " + CROSS + " } ORDER BY ?f ?d ?b LIMIT 1",
            "SELECT ?f (COUNT(*) AS ?n) { " + ALWAYS + " } GROUP BY ?f",
            "SELECT DISTINCT ?f { " + ALWAYS + " } OFFSET " + SIZE,
            "SELECT * { " + ALWAYS + " } OFFSET 10000000000000",
            "SELECT * { ?a :next+ ?b. ?b :next+ ?c FILTER(isLiteral(?a) || isLiteral(?c)) }",
            "SELECT * { :n0 (:next*/:next*/:next*)+ ?b FILTER(isLiteral(?b)) }",
            "SELECT * { ?a :value ?v { SELECT DISTINCT ?a ?f { " + NEVER + " } } }",
            "SELECT * { ?a :value ?v MINUS { " + NEVER + " } }",
            "SELECT * { ?s :value ?v OPTIONAL { " + NEVER + " } }",
            "SELECT * { ?a :value ?v FILTER EXISTS { " + NEVER + " } }",
            "SELECT * { ?s :value ?v BIND(IF(EXISTS { " + NEVER + " }, 1, 2) AS ?x) }");

    private static Path file;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Fixture hdt = new Fixture(file);

    @BeforeAll
    static void write(@TempDir Path folder) throws IOException {
        Model data = new LinkedHashModel();
        for (int i = 0; i < SIZE; i++) {
            data.add(iri("n" + i), iri("next"), iri("n" + (i + 1)));
            data.add(iri("n" + i), iri("value"), Values.literal(i));
        }
        try (Fixture written = Fixture.of(folder, data)) {
            file = written.file;
        }
    }

    @AfterEach
    void close() {
        hdt.close();
        threads.shutdownNow();
    }

    static List<String> endless() {
        return ENDLESS;
    }

    @ParameterizedTest
    @MethodSource("endless")
    void closingTheResultStopsTheWork(String query) throws Exception {
        CloseableIteration<? extends BindingSet> result = hdt.sailConnection()
                .evaluate(
                        new SPARQLParser()
                                .parseQuery(Fixture.PREFIXES + query, null)
                                .getTupleExpr(),
                        null,
                        new MapBindingSet(),
                        false);
        Future<Boolean> reader = threads.submit(result::hasNext);
        assertThatThrownBy(() -> reader.get(100, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);

        result.close();
        assertThat(reader).succeedsWithin(PATIENCE_SECONDS, SECONDS).isEqualTo(false);
        awaitIdlePool();
    }

    @Test
    void aTimeLimitStopsTheWork() throws InterruptedException {
        Map<String, Future<Boolean>> runs = new HashMap<>();
        for (String sparql : ENDLESS) {
            TupleQuery query = hdt.query(sparql);
            query.setMaxExecutionTime(1);
            runs.put(sparql, threads.submit(() -> query.evaluate().hasNext()));
        }
        runs.forEach((sparql, run) -> assertThatThrownBy(() -> run.get(PATIENCE_SECONDS, SECONDS), sparql)
                .hasCauseInstanceOf(QueryInterruptedException.class));
        awaitIdlePool();
        assertThat(hdt.rows("SELECT (COUNT(*) AS ?n) { ?a :next/:value ?v }")).containsExactly("" + (SIZE - 1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theSailsTimeLimitStopsTheWork(boolean nativeJoins) throws InterruptedException {
        try (Fixture limited = withTimeLimit(Duration.ofMillis(50), nativeJoins)) {
            for (String sparql : ENDLESS) {
                Future<?> run = threads.submit(() -> limited.rows(sparql));
                assertThatThrownBy(() -> run.get(PATIENCE_SECONDS, SECONDS), sparql)
                        .hasCauseInstanceOf(QueryInterruptedException.class)
                        .hasMessageEndingWith("at the time limit of 0.05 s");
            }
            awaitIdlePool();
        }
    }

    @Test
    void theSailsTimeLimitCountsTheReadersTime() throws InterruptedException {
        try (Fixture limited = withTimeLimit(Duration.ofMillis(200), true)) {
            assertThatThrownBy(() -> {
                        try (TupleQueryResult rows =
                                limited.query("SELECT * { ?a :next ?b }").evaluate()) {
                            while (rows.hasNext()) {
                                rows.next();
                                Thread.sleep(10);
                            }
                        }
                    })
                    .isInstanceOf(QueryInterruptedException.class);
            awaitIdlePool();
        }
    }

    @Test
    void theSailsTimeLimitEndsAnExplanation() {
        try (Fixture limited = withTimeLimit(Duration.ofSeconds(2), true)) {
            TupleQuery query = limited.query("SELECT * { " + NEVER + " }");
            assertThat(threads.submit(() -> query.explain(Explanation.Level.Executed)))
                    .succeedsWithin(PATIENCE_SECONDS, SECONDS)
                    .returns(true, plan -> plan.toGenericPlanNode().getTimedOut());
        }
    }

    @Test
    void aQueryWithinTheSailsTimeLimitIsAnswered() {
        try (Fixture limited = withTimeLimit(ChronoUnit.FOREVER.getDuration(), true)) {
            assertThat(limited.rows("SELECT ?v { :n7 :value ?v }")).containsExactly("7");
        }
    }

    private static Fixture withTimeLimit(Duration limit, boolean nativeJoins) {
        return new Fixture(
                file,
                HDTSailOptions.builder()
                        .nativeJoins(nativeJoins)
                        .queryTimeLimit(limit)
                        .build());
    }

    @Test
    void closingAResultThatIsHalfReadLeavesThePoolIdle() throws InterruptedException {
        try (TupleQueryResult result = hdt.query("SELECT * { " + ALWAYS + " }").evaluate()) {
            assertThat(result.stream().limit(SIZE).count()).isEqualTo(SIZE);
        }
        awaitIdlePool();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT * { { SELECT ?a ?b { ?a :next ?b } LIMIT 39000 } { SELECT ?b ?v { ?b :value ?v } LIMIT 39000 } }",
                "SELECT ?a ?c (COUNT(*) AS ?n) { ?a :next ?b. ?c :next ?d } GROUP BY ?a ?c",
                "SELECT (COUNT(DISTINCT *) AS ?n) { { ?a :next ?b } UNION { ?a :value ?b } }",
                "SELECT (GROUP_CONCAT(?a) AS ?all) { ?a :next ?b. ?c :next ?d }",
                "SELECT * { ?a :next ?b. ?c :next ?d } ORDER BY ?d",
                "SELECT DISTINCT ?a ?d { ?a :next ?b. { ?c :next ?d } UNION { ?c :value ?d } }",
                "SELECT * { :n0 :next+ ?b }"
            })
    void aQueryPastTheMemoryLimitFailsAndSaysWhy(String query) throws InterruptedException {
        try (Fixture small = new Fixture(
                file, HDTSailOptions.builder().queryMemoryLimit(200_000).build())) {
            assertThatThrownBy(() -> small.rows(query))
                    .isInstanceOf(QueryEvaluationException.class)
                    .hasMessageContainingAll("memory limit of 200000 bytes", "queryMemoryLimit");
            awaitIdlePool();
            assertThat(small.rows("SELECT DISTINCT ?v { :n1 :value ?v } ORDER BY ?v"))
                    .containsExactly("1");
        }
    }

    @Test
    void theTopRowsOfASortFitInLittleMemory() {
        try (Fixture small = new Fixture(
                file, HDTSailOptions.builder().queryMemoryLimit(1 << 20).build())) {
            assertThat(small.rows(
                            "SELECT ?v { ?a :value ?v. ?b ?p ?o FILTER(?b IN (:n1, :n2)) } ORDER BY DESC(?v) LIMIT 2"))
                    .containsExactly("" + (SIZE - 1), "" + (SIZE - 1));
        }
    }

    private static void awaitIdlePool() throws InterruptedException {
        long deadline = System.nanoTime() + SECONDS.toNanos(PATIENCE_SECONDS);
        // A task that was handed over just before the end may start, and stop at once, after the pool looked idle.
        List<Thread> busy = threadsInAQuery();
        while (!busy.isEmpty() && System.nanoTime() < deadline) {
            Thread.sleep(10);
            busy = threadsInAQuery();
        }
        assertThat(busy).isEmpty();
    }

    private static List<Thread> threadsInAQuery() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> Stream.of(thread.getValue())
                        .anyMatch(frame -> frame.getClassName().startsWith("io.github.hdtsail.query.")))
                .map(Map.Entry::getKey)
                .toList();
    }
}
