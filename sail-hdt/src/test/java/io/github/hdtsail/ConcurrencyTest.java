package io.github.hdtsail;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.query.QueryEvaluationException;
import org.eclipse.rdf4j.query.QueryInterruptedException;
import org.eclipse.rdf4j.query.TupleQuery;
import org.eclipse.rdf4j.query.TupleQueryResult;
import org.eclipse.rdf4j.query.explanation.Explanation;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.SailException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Many threads, time limits, and shutting down under readers. */
class ConcurrencyTest {
    private static final int SIZE = 3000;
    private static final int THREADS = 6;
    private static final int PATIENCE_SECONDS = 15;
    private static final String ENDLESS = "?a ?b ?c. ?d ?e ?f. ?g ?h ?i";
    private static final String ENDLESS_COUNT = "SELECT (COUNT(*) AS ?n) { " + ENDLESS + " }";

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Statement> data = Fixture.numbered(SIZE);
    private Fixture hdt;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        hdt = Fixture.of(folder, data);
    }

    @AfterEach
    void close() {
        hdt.close();
        threads.shutdownNow();
    }

    @Test
    void threadsShareOneSail() throws Exception {
        List<Future<?>> workers = new ArrayList<>();
        for (int t = 0; t < THREADS; t++) {
            int first = t;
            workers.add(threads.submit(() -> lookUpFrom(first)));
        }
        for (Future<?> worker : workers) {
            worker.get(4 * PATIENCE_SECONDS, SECONDS);
        }
    }

    private void lookUpFrom(int first) {
        for (int i = first; i < SIZE; i += 97) {
            try (RepositoryConnection connection = hdt.repository.getConnection()) {
                assertThat(Fixture.rows(connection, "SELECT ?t ?v { :s" + i + " :p ?v. ?t ?q ?v }"))
                        .containsExactly(":s" + i + " " + i);
                List<Statement> all =
                        connection.getStatements(null, null, null).stream().toList();
                assertThat(all.size()).isEqualTo(SIZE);
                assertThat(all.contains(data.get(i))).isTrue();
            }
        }
    }

    @Test
    void aTimeLimitStopsEveryKindOfWork() {
        List<String> queries = List.of(
                ENDLESS_COUNT,
                "SELECT * { " + ENDLESS + " FILTER(?c + ?f + ?i < 0) }",
                "SELECT * { " + ENDLESS + " } ORDER BY ?i LIMIT 1",
                "SELECT * { :s1 ?p ?o FILTER EXISTS { " + ENDLESS + " FILTER(?c + ?f + ?i < 0) } }",
                "SELECT * { ?a ?p ?o MINUS { " + ENDLESS + " FILTER(?c + ?f + ?i < 0) } }");
        List<Future<Boolean>> runs = new ArrayList<>();
        for (String sparql : queries) {
            TupleQuery query = hdt.query(sparql);
            query.setMaxExecutionTime(1);
            runs.add(threads.submit(() -> query.evaluate().hasNext()));
        }
        for (Future<Boolean> run : runs) {
            assertThatThrownBy(() -> run.get(PATIENCE_SECONDS, SECONDS))
                    .hasCauseInstanceOf(QueryInterruptedException.class);
        }
        assertThat(hdt.rows("SELECT ?v { :s1 :p ?v }")).containsExactly("1");
    }

    @Test
    void aTimeLimitEndsAnExplanation() throws Exception {
        TupleQuery query = hdt.query(ENDLESS_COUNT);
        query.setMaxExecutionTime(1);
        Explanation plan =
                threads.submit(() -> query.explain(Explanation.Level.Timed)).get(PATIENCE_SECONDS, SECONDS);
        assertThat(plan.toGenericPlanNode().getTimedOut()).isTrue();
    }

    @Test
    void valuesOutliveTheSail() {
        List<Statement> collected = hdt.statements();
        hdt.close();
        assertThat(Set.copyOf(collected).equals(Set.copyOf(data))).isTrue();
    }

    @Test
    void shutDownUnderACountThrowsInsteadOfGivingALowCount() throws Exception {
        TupleQueryResult result = hdt.query(ENDLESS_COUNT).evaluate();
        Future<?> running = threads.submit(() -> result.next());
        Thread.sleep(100);

        long start = System.nanoTime();
        hdt.repository.shutDown();
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(Duration.ofSeconds(5));
        assertThat(hdt.connection.isOpen()).isFalse();
        assertThatThrownBy(() -> running.get(PATIENCE_SECONDS, SECONDS))
                .cause()
                .isInstanceOf(QueryEvaluationException.class)
                .hasMessageContaining("shut down");
    }

    @Test
    void shutDownUnderScansNeverCrashesOrCutsThemShort() throws Exception {
        for (int round = 0; round < 20; round++) {
            CountDownLatch scanning = new CountDownLatch(2);
            List<Future<?>> readers = new ArrayList<>();
            for (int t = 0; t < 2; t++) {
                SailConnection connection = hdt.sail.getConnection();
                readers.add(threads.submit(() -> scanUntilStopped(connection, scanning)));
            }
            assertThat(scanning.await(PATIENCE_SECONDS, SECONDS)).isTrue();
            hdt.sail.shutDown();
            for (Future<?> reader : readers) {
                assertThatThrownBy(() -> reader.get(PATIENCE_SECONDS, SECONDS))
                        .cause()
                        .isInstanceOfAny(SailException.class, IllegalStateException.class);
            }
        }
    }

    private static void scanUntilStopped(SailConnection connection, CountDownLatch scanning) {
        scanning.countDown();
        while (true) {
            assertThat(connection.getStatements(null, null, null, false).stream()
                            .count())
                    .isEqualTo(SIZE);
        }
    }
}
