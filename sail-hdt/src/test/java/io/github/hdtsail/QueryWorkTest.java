package io.github.hdtsail;

import static io.github.hdtsail.Fixture.iri;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.query.explanation.Explanation;
import org.eclipse.rdf4j.query.explanation.GenericPlanNode;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries do no needless work. Work is counted, as the rows that operators return, calls or bytes, and never timed. */
class QueryWorkTest {
    private static final int ITEMS = 30_000;
    private static final int KINDS = 7;
    private static final int SPOKES = 2000;
    private static final int FIELDS = 12;

    /** More rows than a selective query needs, and far fewer than a scan returns. */
    private static final long FEW = 50;

    private static Fixture hdt;

    @BeforeAll
    static void open(@TempDir Path folder) throws IOException {
        Model data = Fixture.parse("""
                :C :subClassOf :D. :B :subClassOf :C. :b a :B. :c a :C. :d a :D.
                :in0 :edge :out0.""");
        for (int i = 0; i < ITEMS; i++) {
            IRI item = iri("item" + i);
            data.add(item, RDF.TYPE, iri("Item"));
            data.add(item, iri("kind"), Values.literal(i % KINDS));
            data.add(item, iri("field" + i % FIELDS), Values.literal("text " + i));
            data.add(iri("class" + i), iri("subClassOf"), iri("class" + i / 2));
        }
        for (int i = 0; i < SPOKES; i++) {
            data.add(iri("in" + i), iri("edge"), iri("hub"));
            data.add(iri("hub"), iri("edge"), iri("out" + i));
        }
        hdt = Fixture.of(folder, data);
    }

    @AfterAll
    static void close() {
        hdt.close();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "?s ?p ?o | 124006",
                "?s :kind ?o | 30000",
                "?s a :Item | 30000",
                "?s ?p :Item | 30000",
                ":hub ?p ?o | 2000"
            })
    void theCountOfOnePatternReadsNoTriples(String pattern, String count) {
        String query = "SELECT (COUNT(*) AS ?n) { " + pattern + " }";
        assertThat(hdt.rows(query)).containsExactly(count);
        assertThat(work(query)).isLessThan(FEW);
    }

    @Test
    void countsByPredicateOrObjectReadNoTriples() {
        String byPredicate = "SELECT ?p (COUNT(*) AS ?n) { ?s ?p ?o } GROUP BY ?p";
        assertThat(hdt.rows(byPredicate)).hasSize(FIELDS + 4).contains(":kind " + ITEMS);
        assertThat(largestResult(byPredicate)).isEqualTo(FIELDS + 4);

        String byObject = "SELECT ?class (COUNT(?s) AS ?n) { ?s a ?class } GROUP BY ?class";
        assertThat(hdt.rows(byObject)).containsExactlyInAnyOrder(":Item " + ITEMS, ":B 1", ":C 1", ":D 1");
        assertThat(largestResult(byObject)).isEqualTo(4);
    }

    @Test
    void aPathIsWalkedBackFromItsConstant() {
        String query = "SELECT ?x { ?x a/:subClassOf* :D }";
        assertThat(hdt.rows(query)).containsExactlyInAnyOrder(":b", ":c", ":d");
        assertThat(work(query)).isLessThan(FEW);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ VALUES ?s { :item12 } ?s :kind ?k OPTIONAL { ?s :field0 ?f } }",
                "{ ?s :kind ?k OPTIONAL { ?s :field0 ?f } VALUES ?s { :item12 } }",
                "{ ?s :kind ?k OPTIONAL { ?s :field0 ?f } } VALUES ?s { :item12 }",
                "{ :item12 :kind ?k OPTIONAL { :item12 :field0 ?f } }"
            })
    void aConstantInValuesIsAsSelectiveAsOneInThePattern(String where) {
        assertThat(hdt.rows("SELECT ?k ?f " + where)).containsExactly("5 text 12");
        assertThat(work("SELECT ?k ?f " + where)).isLessThan(FEW);
    }

    @Test
    void aLimitStopsTheWork() {
        String query = "SELECT * { ?s a :Item; :kind ?k } LIMIT 3";
        assertThat(hdt.rows(query)).hasSize(3);
        assertThat(largestResult(query)).isLessThan(ITEMS / 10);
    }

    /** A decoded term takes some dozens of bytes. */
    @Test
    void skippedRowsAreNotDecoded() {
        String query = "SELECT ?s { ?s a :Item } OFFSET " + (ITEMS - 10) + " LIMIT 10";
        assertThat(hdt.rows(query)).hasSize(10);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        hdt.rows(query);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(16L * ITEMS);
    }

    @Test
    void aStarOfOptionalsStreams() {
        String query = IntStream.range(0, FIELDS)
                .mapToObj(i -> "OPTIONAL { ?s :field%d ?f%d }".formatted(i, i))
                .collect(Collectors.joining(" ", "SELECT * { ?s a :Item ", " }"));
        try (Fixture small = new Fixture(
                hdt.file, HDTSailOptions.builder().queryMemoryLimit(1 << 16).build())) {
            assertThat(small.rows(query)).hasSize(ITEMS);
        }
    }

    /** Any two of the patterns alone have millions of solutions, through the hub. */
    @Test
    void aTriangleNeverBuildsItsTwoPatternResult() {
        String query = "SELECT * { ?a :edge ?b. ?b :edge ?c. ?a :edge ?c }";
        assertThat(hdt.rows(query)).containsExactly(":in0 :hub :out0");
        assertThat(work(query)).isLessThan(10L * SPOKES);
    }

    /** Each thread may keep its own results. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT ?s { ?s :kind ?k FILTER(:counted(?k) > 2) }",
                "SELECT ?s ?v { ?s :kind ?k BIND(:counted(?k) + 1 AS ?v) }",
                "SELECT (SUM(:counted(?k)) AS ?sum) { ?s :kind ?k }",
                "SELECT ?s { ?s :kind ?k } ORDER BY :counted(?k)",
                "SELECT * { ?s a :Item OPTIONAL { ?s :kind ?k FILTER(:counted(?k) > 2) } }"
            })
    void anExpressionIsEvaluatedOnceForEachDistinctInput(String query) {
        try (CountingFunction function = new CountingFunction("counted", true)) {
            assertThat(hdt.rows(query)).isNotEmpty();
            assertThat(function.calls.get())
                    .isBetween((long) KINDS, KINDS * (Runtime.getRuntime().availableProcessors() + 1L));
        }
    }

    @Test
    void aFunctionThatIsNotDeterministicSeesEverySolution() {
        try (CountingFunction function = new CountingFunction("counted", false)) {
            assertThat(hdt.rows("SELECT (COUNT(?v) AS ?n) { ?s :kind ?k BIND(:counted(?k) AS ?v) }"))
                    .containsExactly("" + ITEMS);
            assertThat(function.calls).hasValue(ITEMS);
        }
    }

    private static long work(String query) {
        return resultSizes(query).stream().mapToLong(Long::longValue).sum();
    }

    private static long largestResult(String query) {
        return Collections.max(resultSizes(query));
    }

    /** Returns the number of rows that each operator has returned. */
    private static List<Long> resultSizes(String query) {
        List<Long> sizes = operators(
                        hdt.query(query).explain(Explanation.Level.Executed).toGenericPlanNode())
                .map(GenericPlanNode::getResultSizeActual)
                .filter(Objects::nonNull)
                .toList();
        assertThat(sizes).hasSizeGreaterThan(1);
        return sizes;
    }

    private static Stream<GenericPlanNode> operators(GenericPlanNode root) {
        List<GenericPlanNode> inputs = Objects.requireNonNullElse(root.getPlans(), List.of());
        return Stream.concat(Stream.of(root), inputs.stream().flatMap(QueryWorkTest::operators));
    }
}
