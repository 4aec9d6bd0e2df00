package io.github.hdtsail;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.format.SimpleHDTWriter;
import io.github.hdtsail.format.TermSearch;
import io.github.hdtsail.index.IndexKind;
import io.github.hdtsail.query.SharedMemory;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.eclipse.rdf4j.common.exception.RDF4JException;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.QueryInterruptedException;
import org.eclipse.rdf4j.query.QueryLanguage;
import org.eclipse.rdf4j.query.TupleQuery;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.impl.EmptyBindingSet;
import org.eclipse.rdf4j.query.parser.QueryParserUtil;
import org.eclipse.rdf4j.query.parser.sparql.SPARQLParser;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailTupleQuery;
import org.eclipse.rdf4j.sail.SailConnection;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever races with a reader, it gets the right answer or an exception, and nothing is left behind. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RacesTest {
    private static final int NODES = 1000;
    private static final int THREADS = 32;
    private static final int READERS = 4;
    private static final int RACES = 1000;
    private static final int MAX_DELAY_NANOS = 1_500_000;
    private static final int PATIENCE_SECONDS = 30;

    private static final String ENDLESS = "SELECT * { ?a ?b ?c. ?d ?e ?f. ?g ?h ?i }";
    private static final List<String> QUERIES = List.of(
            "SELECT * { :n1 ?p ?o }",
            "SELECT * { ?a :link ?b. ?b :size ?size }",
            "SELECT (COUNT(*) AS ?n) { ?a :link ?b. ?b :link ?c. ?c :link ?a }",
            "SELECT ?size (COUNT(DISTINCT ?b) AS ?n) { ?a :size ?size; :link ?b } GROUP BY ?size",
            "SELECT * { ?a :name ?name } ORDER BY DESC(?name) LIMIT 20",
            "SELECT * { ?a :size 3 OPTIONAL { ?a :link ?b FILTER NOT EXISTS { ?b :size 4 } } }",
            "SELECT * { :n1 :link+ ?b }",
            "SELECT * { ?a ?p ?o FILTER CONTAINS(STR(?o), '77') }");

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final long sharedBefore = SharedMemory.inUse();
    private Path file;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        Model data = new LinkedHashModel();
        for (int i = 0; i < NODES; i++) {
            var node = Fixture.iri("n" + i);
            data.add(node, Fixture.iri("name"), Values.literal("node " + i, "en"));
            data.add(node, Fixture.iri("size"), Values.literal(BigInteger.valueOf(random.nextInt(10))));
            for (int link = 0; link < 3; link++) {
                data.add(node, Fixture.iri("link"), Fixture.iri("n" + random.nextInt(NODES)));
            }
        }
        file = folder.resolve("data.hdt");
        SimpleHDTWriter.write(data, file);
    }

    @AfterEach
    void nothingIsLeft() throws Exception {
        threads.shutdown();
        assertThat(threads.awaitTermination(PATIENCE_SECONDS, SECONDS)).isTrue();
        // The Sail's own threads may still be on their way out.
        for (int i = 0; i < PATIENCE_SECONDS * 100 && !leftovers().isEmpty(); i++) {
            Thread.sleep(10);
        }
        assertThat(leftovers()).isEmpty();
    }

    private List<String> leftovers() throws IOException {
        List<String> left = new ArrayList<>();
        Path maps = Path.of("/proc/self/maps");
        if (Files.exists(maps)) {
            Files.readAllLines(maps).stream()
                    .filter(line -> line.contains(file.toString()))
                    .forEach(left::add);
        }
        if (SharedMemory.inUse() != sharedBefore) {
            left.add("query memory");
        }
        return left;
    }

    /** Each gives a digest of its answer that ignores the order. */
    private static List<BiFunction<HDTSail, SailConnection, Long>> readings() {
        List<BiFunction<HDTSail, SailConnection, Long>> all = new ArrayList<>();
        for (String query : QUERIES) {
            TupleExpr parsed = new SPARQLParser()
                    .parseQuery(Fixture.PREFIXES + query, null)
                    .getTupleExpr();
            all.add((sail, connection) ->
                    digest(connection.evaluate(parsed, null, EmptyBindingSet.getInstance(), false)));
        }
        all.add((sail, connection) -> digest(connection.getStatements(null, null, null, false)));
        return all;
    }

    private static long digest(CloseableIteration<?> items) {
        try (items) {
            long sum = 0;
            while (items.hasNext()) {
                sum += (1L << Integer.SIZE) + items.next().hashCode();
            }
            return sum;
        }
    }

    private List<Long> answers(List<BiFunction<HDTSail, SailConnection, Long>> readings, HDTSailOptions options) {
        try (Fixture hdt = new Fixture(file, options)) {
            return readings.stream()
                    .map(reading -> reading.apply(hdt.sail, hdt.sailConnection()))
                    .toList();
        }
    }

    private void runTogether(int count, IntFunction<Callable<Object>> tasks) throws Exception {
        CyclicBarrier start = new CyclicBarrier(count);
        List<Future<Object>> running = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Callable<Object> task = tasks.apply(i);
            running.add(threads.submit(() -> {
                start.await();
                return task.call();
            }));
        }
        for (Future<Object> task : running) {
            task.get();
        }
    }

    @ParameterizedTest
    @CsvSource({"FOQ, true", "FOQ, false", "K2, true"})
    void manyThreadsGetTheAnswersOfOne(IndexKind kind, boolean nativeJoins) throws Exception {
        HDTSailOptions options = HDTSailOptions.builder()
                .indexKind(kind)
                .nativeJoins(nativeJoins)
                .build();
        List<BiFunction<HDTSail, SailConnection, Long>> readings = readings();
        readings.add((sail, connection) ->
                (long) sail.searchTerms(TermSearch.contains("7")).toList().hashCode());
        readings.add((sail, connection) ->
                (long) sail.getPage(null, Fixture.iri("link"), null, 2500, 50).hashCode());
        List<Long> right = answers(readings, options);

        // A new Sail, so that the threads also race to open it and to fill its caches.
        HDTSail sail = new HDTSail(file, options);
        runTogether(THREADS, thread -> () -> {
            try (SailConnection connection = sail.getConnection()) {
                for (int i = 0; i < readings.size(); i++) {
                    int which = (thread + i) % readings.size();
                    assertThat(readings.get(which).apply(sail, connection)).isEqualTo(right.get(which));
                }
            }
            return null;
        });
        sail.shutDown();
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void shutDownAndCloseRaceWithReaders(boolean shutDown, boolean nativeJoins) throws Exception {
        HDTSailOptions options =
                HDTSailOptions.builder().nativeJoins(nativeJoins).build();
        List<BiFunction<HDTSail, SailConnection, Long>> readings = readings();
        List<Long> right = answers(readings, options);
        Random random = new Random(2);
        HDTSail sail = new HDTSail(file, options);
        for (int race = 0; race < RACES; race++) {
            SailConnection connection = sail.getConnection();
            int which = race % readings.size();
            Future<?> reader = threads.submit(() -> {
                try {
                    while (true) {
                        assertThat(readings.get(which).apply(sail, connection)).isEqualTo(right.get(which));
                    }
                } catch (RDF4JException | IllegalStateException stopped) {
                    assertThat(connection.isOpen()).as("open after %s", stopped).isFalse();
                }
            });
            LockSupport.parkNanos(random.nextInt(MAX_DELAY_NANOS));
            if (shutDown) {
                sail.shutDown();
            } else {
                connection.close();
            }
            reader.get(PATIENCE_SECONDS, SECONDS);
        }
        sail.shutDown();
    }

    /** RDF4J's time limit closes the result from its timer's thread, so this is its race without the second's wait. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void closingAResultRacesWithItsReader(boolean nativeJoins) throws Exception {
        Random random = new Random(3);
        try (Fixture hdt = new Fixture(
                file, HDTSailOptions.builder().nativeJoins(nativeJoins).build())) {
            for (String query : QUERIES) {
                TupleQuery prepared = hdt.query(query);
                var right = Set.copyOf(prepared.evaluate().stream().toList());
                for (int race = 0; race < RACES / QUERIES.size(); race++) {
                    var rows = hdt.sailConnection()
                            .evaluate(
                                    ((SailTupleQuery) prepared).getParsedQuery().getTupleExpr(),
                                    null,
                                    EmptyBindingSet.getInstance(),
                                    false);
                    Future<List<BindingSet>> reader = threads.submit(() -> readUntilClosed(rows));
                    LockSupport.parkNanos(random.nextInt(MAX_DELAY_NANOS));
                    rows.close();
                    assertThat(right.containsAll(reader.get(PATIENCE_SECONDS, SECONDS)))
                            .as("only right rows, and no aggregate of half the input")
                            .isTrue();
                }
            }
        }
    }

    private static List<BindingSet> readUntilClosed(CloseableIteration<? extends BindingSet> rows) {
        List<BindingSet> seen = new ArrayList<>();
        try {
            while (true) {
                seen.add(rows.next());
            }
        } catch (NoSuchElementException end) {
            return seen;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theSailsTimeLimitRacesWithReaders(boolean nativeJoins) throws Exception {
        HDTSailOptions options = HDTSailOptions.builder()
                .nativeJoins(nativeJoins)
                .queryTimeLimit(Duration.ofMillis(3))
                .build();
        try (Fixture hdt = new Fixture(file, options)) {
            runTogether(READERS, thread -> () -> {
                try (RepositoryConnection connection = hdt.repository.getConnection()) {
                    TupleQuery endless = connection.prepareTupleQuery(ENDLESS);
                    for (int race = 0; race < 2 * RACES / READERS; race++) {
                        assertThatThrownBy(() -> digest(endless.evaluate()))
                                .isInstanceOf(QueryInterruptedException.class)
                                .hasMessage("The query was stopped at the time limit of 0.003 s");
                    }
                }
                return null;
            });
        }
    }

    @Test
    void rdf4jsTimeLimitRacesWithReaders() throws Exception {
        try (Fixture hdt = new Fixture(file)) {
            runTogether(THREADS, thread -> () -> {
                try (SailRepositoryConnection connection = hdt.repository.getConnection()) {
                    EndlessQuery endless = new EndlessQuery(connection);
                    List<CloseableIteration<?>> running = new ArrayList<>();
                    for (int i = 0; i < RACES / THREADS + 1; i++) {
                        running.add(endless.startWithTimeLimit());
                    }
                    while (!running.isEmpty()) {
                        running.removeIf(RacesTest::isInterrupted);
                    }
                }
                return null;
            });
        }
    }

    private static boolean isInterrupted(CloseableIteration<?> endless) {
        try {
            if (endless.hasNext()) {
                endless.next();
                return false;
            }
        } catch (QueryInterruptedException | NoSuchElementException ended) {
            // Whichever way it ends, the reason is checked below.
        }
        // If its timer fires between its two checks, RDF4J's wrapper reports an end once, without asking the Sail.
        assertThatThrownBy(endless::hasNext, "only the time limit ends an endless result")
                .isInstanceOf(QueryInterruptedException.class);
        return true;
    }

    /** Gives the rows in RDF4J's time limit alone, which unlike a whole result can still be asked why it has ended. */
    private static final class EndlessQuery extends SailTupleQuery {
        EndlessQuery(SailRepositoryConnection connection) {
            super(QueryParserUtil.parseTupleQuery(QueryLanguage.SPARQL, ENDLESS, null), connection);
            setMaxExecutionTime(1);
        }

        CloseableIteration<?> startWithTimeLimit() {
            return enforceMaxQueryTime(getConnection()
                    .getSailConnection()
                    .evaluate(getParsedQuery().getTupleExpr(), null, getBindings(), false));
        }
    }
}
