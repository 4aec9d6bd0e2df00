package io.github.hdtsail;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.eclipse.rdf4j.query.QueryLanguage;
import org.eclipse.rdf4j.query.algebra.StatementPattern;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.EvaluationStatistics;
import org.eclipse.rdf4j.query.algebra.evaluation.optimizer.QueryJoinOptimizer;
import org.eclipse.rdf4j.query.algebra.helpers.collectors.StatementPatternCollector;
import org.eclipse.rdf4j.query.explanation.Explanation;
import org.eclipse.rdf4j.query.explanation.Explanation.Level;
import org.eclipse.rdf4j.query.explanation.GenericPlanNode;
import org.eclipse.rdf4j.query.impl.EmptyBindingSet;
import org.eclipse.rdf4j.query.parser.QueryParserUtil;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Statistics, merge joins and explanations of RDF4J's own plans. */
class QueryPlanTest {
    private static final String MERGE_JOIN = "InnerMergeJoinIterator";
    private static final String SELECTIVE = "SELECT * { ?s :name ?n. ?s :award ?a }";
    private static final int PEOPLE = 200;

    private static Fixture hdt;

    @BeforeAll
    static void open(@TempDir Path folder) throws IOException {
        StringBuilder turtle = new StringBuilder(":p7 :award :gold. :p8 :award :silver.\n");
        for (int i = 0; i < PEOPLE; i++) {
            turtle.append(":p%d :name 'n%d'; :age %d; :knows :p%d.\n".formatted(i, i, i % 50, (i * 7) % PEOPLE));
        }
        hdt = Fixture.of(folder, Fixture.parse(turtle.toString()), Fixture.RDF4J_JOINS);
    }

    @AfterAll
    static void close() {
        hdt.close();
    }

    @Test
    void statisticsPutTheRarePatternFirst() {
        TupleExpr uninformed = QueryParserUtil.parseQuery(QueryLanguage.SPARQL, Fixture.PREFIXES + SELECTIVE, null)
                .getTupleExpr();
        new QueryJoinOptimizer(new EvaluationStatistics()).optimize(uninformed, null, EmptyBindingSet.getInstance());
        StatementPattern first = StatementPatternCollector.process(uninformed).get(0);
        assertThat(first.getPredicateVar().getValue()).isEqualTo(Fixture.iri("name"));

        List<GenericPlanNode> informed = patterns(explain(SELECTIVE, Level.Executed));
        assertThat(informed.get(0).toString()).contains("award");
        assertThat(informed).map(GenericPlanNode::getResultSizeActual).containsExactly(2L, 2L);
    }

    @Test
    void estimatesAreExactCounts() {
        assertThat(estimate("?s ?p ?o")).isEqualTo(3 * PEOPLE + 2);
        assertThat(estimate("?s :age 3")).isEqualTo(PEOPLE / 50);
        assertThat(estimate(":p7 ?p ?o")).isEqualTo(4);
        assertThat(estimate("?s :missing ?o")).isZero();
        assertThat(estimate("'literal' ?p ?o")).isZero();
        assertThat(estimate("GRAPH ?g { ?s ?p ?o }")).isZero();
    }

    @Test
    void aHeaderWithWrongTotalsChangesNoEstimate(@TempDir Path folder) throws IOException {
        String bytes = Files.readString(hdt.file, ISO_8859_1);
        Path lying = Files.writeString(
                folder.resolve("lying.hdt"), bytes.replace("\"" + (3 * PEOPLE + 2) + "\" .", "\"999\" ."), ISO_8859_1);
        try (Fixture liar = new Fixture(lying, Fixture.RDF4J_JOINS)) {
            assertThat(liar.sail.getHeader().filter(null, VOID.TRIPLES, null).objects())
                    .map(Value::stringValue)
                    .containsExactly("999");
            Explanation plan = liar.query("SELECT * { ?s ?p ?o }").explain(Level.Optimized);
            assertThat(patterns(plan).get(0).getResultSizeEstimate()).isEqualTo(3 * PEOPLE + 2);
            assertThat(liar.connection.size()).isEqualTo(3 * PEOPLE + 2);
        }
    }

    private static double estimate(String pattern) {
        return patterns(explain("SELECT * { " + pattern + " }", Level.Optimized))
                .get(0)
                .getResultSizeEstimate();
    }

    @Test
    void aStarOfSimilarSizesIsMerged() {
        String star = "SELECT * { ?s :name ?n; :age ?a; :knows ?k FILTER(?a < 25) }";
        Explanation plan = explain(star, Level.Executed);
        assertThat(algorithms(plan)).containsExactly(MERGE_JOIN, MERGE_JOIN);
        assertThat(patterns(plan)).allMatch(node -> node.getType().contains("statementOrder: S"));
        assertThat(hdt.rows(star)).hasSize(PEOPLE / 2).doesNotHaveDuplicates();
    }

    @Test
    void objectsAreMergedWithSubjects() {
        String chain = "SELECT * { :p1 :knows ?x. ?x :age 7 }";
        assertThat(algorithms(explain(chain, Level.Executed))).containsExactly(MERGE_JOIN);
        assertThat(hdt.rows(chain)).containsExactly(":p7");
    }

    @Test
    void aUnionIsNotTakenToBeSorted() {
        String query = "SELECT * { ?s :name ?n. ?s :age|:knows ?v }";
        assertThat(algorithms(explain(query, Level.Executed))).doesNotContain(MERGE_JOIN);
        assertThat(hdt.rows(query)).hasSize(2 * PEOPLE);
    }

    @Test
    void aJoinThatGetsBindingsFromOutsideIsNotMerged() {
        String inner = "{ ?s :name ?n. ?s :knows ?k }";
        for (String wrapper : List.of("OPTIONAL", "FILTER EXISTS")) {
            Explanation plan = explain("SELECT * { ?k :award ?a " + wrapper + inner + " }", Level.Executed);
            assertThat(algorithms(plan)).doesNotContain(MERGE_JOIN);
            assertThat(patterns(plan)).noneMatch(node -> node.getType().contains("statementOrder"));
        }
    }

    @Test
    void everyLevelExplainsInEveryFormat() {
        for (Level level : Level.values()) {
            Explanation plan = explain(SELECTIVE, level);
            assertThat(List.of(plan.toString(), plan.toJson(), plan.toDot()))
                    .allMatch(text -> text.contains("StatementPattern"));
            List<GenericPlanNode> patterns = patterns(plan);
            if (level != Level.Unoptimized) {
                assertThat(patterns).map(GenericPlanNode::getResultSizeEstimate).containsExactly(2.0, (double) PEOPLE);
                assertThat(patterns).allMatch(node -> node.getType().matches(".*\\[index: \\S.*"));
            }
            assertThat(patterns.get(0).getResultSizeActual() != null).isEqualTo(level.compareTo(Level.Executed) >= 0);
            assertThat(patterns.get(0).getTotalTimeActual() != null).isEqualTo(level.compareTo(Level.Executed) > 0);
        }
    }

    @Test
    void theIndexesForeseenAreTheOnesRead() {
        String query = "SELECT * { ?s :award ?a. ?t :knows ?s OPTIONAL { ?t :name ?n } }";
        List<String> foreseen = patterns(explain(query, Level.Optimized)).stream()
                .map(GenericPlanNode::getType)
                .toList();
        assertThat(patterns(explain(query, Level.Executed)))
                .map(GenericPlanNode::getType)
                .isEqualTo(foreseen);
        assertThat(foreseen).doesNotHaveDuplicates();
    }

    private static Explanation explain(String query, Level level) {
        return hdt.query(query).explain(level);
    }

    private static List<GenericPlanNode> patterns(Explanation plan) {
        return nodes(plan.toGenericPlanNode()).stream()
                .filter(node -> node.getType().startsWith("StatementPattern"))
                .toList();
    }

    private static List<String> algorithms(Explanation plan) {
        return nodes(plan.toGenericPlanNode()).stream()
                .filter(node -> node.getType().equals("Join"))
                .map(GenericPlanNode::getAlgorithm)
                .toList();
    }

    private static List<GenericPlanNode> nodes(GenericPlanNode root) {
        List<GenericPlanNode> nodes = new ArrayList<>(List.of(root));
        if (root.getPlans() != null) {
            root.getPlans().forEach(child -> nodes.addAll(nodes(child)));
        }
        return nodes;
    }
}
