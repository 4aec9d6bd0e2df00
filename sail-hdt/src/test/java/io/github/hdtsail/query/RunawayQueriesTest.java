package io.github.hdtsail.query;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.format.SimpleHDTWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.query.QueryEvaluationException;
import org.eclipse.rdf4j.query.algebra.SingletonSet;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.Union;
import org.eclipse.rdf4j.query.impl.EmptyBindingSet;
import org.eclipse.rdf4j.query.parser.sparql.SPARQLParser;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.SailException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a query does, with or without native joins, it can be ended, and gives its memory back. */
@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunawayQueriesTest {
    private static final int SIZE = 2000;
    private static final int PATIENCE_SECONDS = 5;
    private static final long MEMORY_LIMIT = 16 << 20;

    private static Path file;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final long sharedBefore = QueryMemory.sharedInUse();
    private HDTSail sail;
    private SailConnection connection;

    @BeforeAll
    static void write(@TempDir Path folder) throws IOException {
        Model data = new LinkedHashModel();
        for (int i = 0; i < SIZE; i++) {
            data.add(Values.iri("http://example.org/things/" + i), Values.iri("urn:p"), Values.literal(i));
        }
        file = folder.resolve("data.hdt");
        SimpleHDTWriter.write(data, file);
    }

    private void open(boolean nativeJoins) {
        sail = new HDTSail(
                file,
                HDTSailOptions.builder()
                        .nativeJoins(nativeJoins)
                        .queryMemoryLimit(MEMORY_LIMIT)
                        .build());
        sail.init();
        connection = sail.getConnection();
    }

    @AfterEach
    void nothingIsLeft() {
        long shared = QueryMemory.sharedInUse();
        connection.close();
        sail.shutDown();
        threads.shutdownNow();
        assertThat(shared).isEqualTo(sharedBefore);
    }

    private static Stream<Arguments> bothWays(Map<String, String> queries) {
        return queries.entrySet().stream()
                .map(query -> Named.of(query.getKey(), query.getValue()))
                .flatMap(query -> Stream.of(Arguments.of(query, true), Arguments.of(query, false)));
    }

    static Stream<Arguments> endless() {
        return bothWays(Runaways.endless());
    }

    static Stream<Arguments> growing() {
        return bothWays(Runaways.growing());
    }

    static Stream<Arguments> refused() {
        return bothWays(Runaways.refused());
    }

    static Stream<Arguments> chains() {
        return bothWays(Runaways.chains(1000));
    }

    private static TupleExpr parse(String query) {
        return new SPARQLParser().parseQuery(Runaways.PREFIX + query, null).getTupleExpr();
    }

    private long count(TupleExpr query) {
        try (var rows = connection.evaluate(query, null, EmptyBindingSet.getInstance(), false)) {
            long count = 0;
            for (; rows.hasNext(); rows.next()) {
                count++;
            }
            return count;
        }
    }

    /** A failure in planning is wrapped, as the Sail API asks. */
    private Throwable failure(TupleExpr query) {
        Throwable thrown = catchThrowable(() -> count(query));
        return thrown instanceof SailException ? thrown.getCause() : thrown;
    }

    @ParameterizedTest
    @MethodSource("endless")
    void closingTheConnectionStopsTheWork(String query, boolean nativeJoins) {
        open(nativeJoins);
        TupleExpr parsed = parse(query);
        Future<Throwable> reader = threads.submit(() -> failure(parsed));
        assertThatThrownBy(() -> reader.get(100, MILLISECONDS)).isInstanceOf(TimeoutException.class);

        connection.close();
        assertThat(reader).succeedsWithin(PATIENCE_SECONDS, SECONDS).isInstanceOf(QueryEvaluationException.class);
    }

    @ParameterizedTest
    @MethodSource("growing")
    void whatGrowsIsCounted(String query, boolean nativeJoins) {
        open(nativeJoins);
        assertThat(failure(parse(query))).isInstanceOf(QueryMemoryException.class);
    }

    @ParameterizedTest
    @MethodSource("refused")
    void whatCouldNotBeStoppedIsRefused(String query, boolean nativeJoins) {
        open(nativeJoins);
        assertThat(failure(parse(query))).isInstanceOf(QueryLimitException.class);
    }

    @ParameterizedTest
    @MethodSource("chains")
    void aThousandPartsInARowWork(String query, boolean nativeJoins) {
        open(nativeJoins);
        // The data's numbers are of type xsd:int, which no constant of the UNION is.
        assertThat(count(parse(query))).isEqualTo(query.contains("UNION") ? 0 : 9);
    }

    @Test
    void joinsWithinJoinsArePlannedInTime() {
        open(false);
        String nested = Runaways.each(40, i -> "?s ?p 'none' BIND(1 AS ?x" + i + ")", " ");
        assertThat(count(parse("SELECT * { " + nested + " }"))).isZero();
    }

    private static TupleExpr unions(int depth) {
        TupleExpr tree = new SingletonSet();
        for (int i = 1; i < depth; i++) {
            tree = new Union(tree, new SingletonSet());
        }
        return tree;
    }

    @Test
    void aTreeTooDeepForAnyStackIsRefused() {
        open(true);
        assertThat(count(unions(QueryShape.MAX_DEPTH))).isEqualTo(QueryShape.MAX_DEPTH);
        assertThat(failure(unions(100_000)))
                .isInstanceOf(QueryLimitException.class)
                .hasMessageContaining(QueryShape.MAX_DEPTH + " levels");
    }

    @Test
    void aStackThatOverflowsIsAQueryError() {
        open(true);
        TupleExpr bottomless = new SingletonSet() {
            @Override
            public SingletonSet clone() {
                return clone().clone();
            }
        };
        assertThat(failure(bottomless)).isInstanceOf(QueryLimitException.class).hasMessageContaining("stack");
    }

    @Test
    void smallQueriesRunWhileOthersHoldAllSharedMemory() {
        open(true);
        long half = Runtime.getRuntime().maxMemory() / 2;
        QueryMemory hog = new QueryMemory(2 * half);
        try {
            hog.reserve(half + QueryMemory.ALLOWANCE, "a test");
            assertThat(count(parse("SELECT DISTINCT ?o { ?s ?p ?o FILTER(?o < 100) } ORDER BY STR(?s)")))
                    .isEqualTo(100);
            QueryMemory large = new QueryMemory(half);
            assertThatThrownBy(() -> large.reserve(QueryMemory.ALLOWANCE + 1, "a test"))
                    .hasMessageContaining("together");
        } finally {
            hog.close();
        }
    }

    @Test
    void longTextsStreamInSeveralChunks() {
        open(true);
        String query = "SELECT ?o (CONCAT(?x10, STR(?o)) AS ?text) { { " + Runaways.chain("'abcd'", "CONCAT(#, #)", 10)
                + " } ?s ?p ?o }";
        Set<String> seen = new HashSet<>();
        try (var rows = connection.evaluate(parse(query), null, EmptyBindingSet.getInstance(), false)) {
            for (int i = 0; i < SIZE; i++) {
                var row = rows.next();
                String number = row.getValue("o").stringValue();
                assertThat(seen.add(number)).isTrue();
                assertThat(row.getValue("text").stringValue()).isEqualTo("abcd".repeat(1024) + number);
            }
            assertThat(rows.hasNext()).isFalse();
        }
    }
}
