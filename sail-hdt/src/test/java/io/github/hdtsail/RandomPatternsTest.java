package io.github.hdtsail;

import static io.github.hdtsail.Fixture.iri;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.bnode;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.order.StatementOrder;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.sail.SailConnection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random patterns on random graphs give what a model in memory gives. */
class RandomPatternsTest {
    private static final int GRAPHS = Integer.getInteger("hdtsail.oracle.graphs", 20);
    private static final int CASES = 60;
    private static final int NODES = 10;
    private static final int PREDICATES = 3;

    @TempDir
    Path folder;

    @Test
    void patternsMatchInEveryOrder() throws IOException {
        for (int seed = 0; seed < GRAPHS; seed++) {
            Random random = new Random(seed);
            Model graph = graph(random);
            try (Fixture hdt = Fixture.of(folder, graph)) {
                assertThat(hdt.connection.size()).isEqualTo(graph.size());
                for (int i = 0; i < CASES; i++) {
                    Resource s = random.nextBoolean() ? null : resource(random);
                    IRI p = random.nextBoolean() ? null : predicate(random);
                    Value o = random.nextBoolean() ? null : value(random);
                    checkPattern(hdt.sailConnection(), s, p, o, graph.filter(s, p, o));
                }
            }
        }
    }

    private static void checkPattern(SailConnection hdt, Resource s, IRI p, Value o, Set<Statement> expected) {
        assertThat(hdt.hasStatement(s, p, o, false)).isEqualTo(!expected.isEmpty());
        assertThat(hdt.getStatements(s, p, o, false).stream().map(Statement.class::cast))
                .containsExactlyInAnyOrderElementsOf(expected);
        for (StatementOrder order : hdt.getSupportedOrders(s, p, o)) {
            List<Statement> sorted = hdt.getStatements(order, s, p, o, false).stream()
                    .map(Statement.class::cast)
                    .toList();
            assertThat(sorted).containsExactlyInAnyOrderElementsOf(expected);
            assertThat(sorted)
                    .<Value>map(order == StatementOrder.S ? Statement::getSubject : Statement::getObject)
                    .isSortedAccordingTo(hdt.getComparator());
        }
    }

    @Test
    void theComparatorAgreesWithEquals() throws IOException {
        Random random = new Random(1);
        try (Fixture hdt = Fixture.of(folder, ":n1 :n0 :n2, 1, 'v1'@en. :n2 :n1 :n3.")) {
            List<Value> values = new ArrayList<>(hdt.objects());
            hdt.statements().forEach(statement -> values.add(statement.getPredicate()));
            Stream.generate(() -> value(random)).limit(CASES).forEach(values::add);
            Comparator<Value> comparator = hdt.sailConnection().getComparator();
            for (Value a : values) {
                for (Value b : values) {
                    int sign = Integer.signum(comparator.compare(a, b));
                    assertThat(sign == 0).as("%s and %s", a, b).isEqualTo(a.equals(b));
                    assertThat(Integer.signum(comparator.compare(b, a))).isEqualTo(-sign);
                }
            }
        }
    }

    private static Model graph(Random random) {
        Model graph = new LinkedHashModel();
        for (int i = random.nextInt(70); i > 0; i--) {
            graph.add(resource(random), predicate(random), value(random));
        }
        return graph;
    }

    private static Resource resource(Random random) {
        return random.nextInt(8) == 0 ? bnode("b" + random.nextInt(2)) : iri("n" + random.nextInt(NODES));
    }

    /** Predicates are nodes too, so that joins cross between the two ID spaces. */
    private static IRI predicate(Random random) {
        return iri("n" + random.nextInt(PREDICATES));
    }

    private static Value value(Random random) {
        int n = random.nextInt(3);
        return switch (random.nextInt(10)) {
            case 0 -> literal(BigInteger.valueOf(n));
            case 1 -> literal("v" + n, "en");
            case 2 -> iri("leaf" + n);
            default -> resource(random);
        };
    }
}
