package io.github.hdtsail;

import static io.github.hdtsail.Fixture.iri;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.rdf4j.model.util.Values.bnode;
import static org.eclipse.rdf4j.model.util.Values.literal;

import io.github.hdtsail.build.HDTBuilder;
import io.github.hdtsail.build.HDTBuilderOptions;
import io.github.hdtsail.format.CorruptHDTException;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.IndexSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.iteration.IndexReportingIterator;
import org.eclipse.rdf4j.common.order.StatementOrder;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.repository.sail.SailRepositoryConnection;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Contexts behave as in MemoryStore, on random quads whose graph names are nodes and predicates too. */
class NamedGraphsTest {
    private static final int DATASETS = Integer.getInteger("hdtsail.oracle.graphs", 20);
    private static final int CASES = 60;

    @TempDir
    Path folder;

    @Test
    void aTripleInTwoGraphsIsTwoStatements() throws IOException {
        Model quads = new LinkedHashModel();
        quads.add(iri("s"), iri("p"), iri("o"), iri("g1"), iri("g2"));
        try (Fixture hdt = open(quads)) {
            assertThat(hdt.rows("SELECT ?g ?s { GRAPH ?g { ?s ?p ?o } }")).containsExactly(":g1 :s", ":g2 :s");
            assertThat(hdt.connection.size()).isEqualTo(2);
            assertThat(hdt.connection.size((Resource) null)).isZero();
        }
    }

    @Test
    void patternsMatchInEveryOrder() throws IOException {
        forRandomQuads((random, hdt, oracle) -> {
            Resource s = random.nextInt(3) > 0 ? null : resource(random);
            IRI p = random.nextBoolean() ? null : predicate(random);
            Value o = random.nextInt(3) > 0 ? null : value(random);
            Resource[] contexts = Stream.generate(() -> random.nextInt(8) == 0 ? iri("absent") : context(random))
                    .limit(random.nextInt(4))
                    .toArray(Resource[]::new);
            SailConnection sail = hdt.sailConnection();
            List<Statement> expected = statements(oracle.getSailConnection().getStatements(s, p, o, false, contexts));

            assertThat(sail.size(contexts)).isEqualTo(oracle.size(contexts));
            assertThat(sail.hasStatement(s, p, o, false, contexts)).isEqualTo(!expected.isEmpty());
            assertThat(statements(sail.getStatements(s, p, o, false, contexts)))
                    .containsExactlyInAnyOrderElementsOf(expected);
            for (StatementOrder order : sail.getSupportedOrders(s, p, o, contexts)) {
                assertThat(statements(sail.getStatements(order, s, p, o, false, contexts)))
                        .containsExactlyInAnyOrderElementsOf(expected)
                        .<Value>map(order == StatementOrder.S ? Statement::getSubject : Statement::getObject)
                        .isSortedAccordingTo(sail.getComparator());
            }
            assertThat(hdt.connection.getContextIDs().stream())
                    .containsExactlyInAnyOrderElementsOf(
                            oracle.getContextIDs().stream().toList());
        });
    }

    @Test
    void aSmallGraphIsReadWithoutTheRestInEveryOrder() throws IOException {
        Model quads = new LinkedHashModel(Fixture.numbered(1000));
        quads.add(iri("s1"), iri("p"), iri("o"), iri("small"));
        try (Fixture hdt = open(quads)) {
            SailConnection sail = hdt.sailConnection();
            assertThat(indexName(sail.getStatements(null, null, null, false, iri("small"))))
                    .isEqualTo("G-SPO");
            for (StatementOrder order : List.of(StatementOrder.S, StatementOrder.O)) {
                assertThat(indexName(sail.getStatements(order, null, iri("p"), null, false, iri("small"))))
                        .isEqualTo("G-SPO");
            }
            assertThat(indexName(sail.getStatements(iri("s1"), null, null, false, (Resource) null)))
                    .isEqualTo("SP-O");
        }
    }

    @Test
    void aChangeToTheLayersAloneIsNoticed() throws IOException {
        Path file;
        try (Fixture hdt = open(twoGraphs("g1", "g2"))) {
            assertThat(hdt.rows("SELECT ?s { GRAPH :g1 { ?s ?p ?o } }")).containsExactly(":a");
            file = hdt.file;
        }
        long fingerprint;
        try (HDTFile before = HDTFile.open(file)) {
            fingerprint = before.fingerprint();
        }
        write(twoGraphs("g2", "g1"), file);
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        try (HDTFile after = HDTFile.open(file)) {
            assertThat(after.fingerprint()).isEqualTo(fingerprint);
            assertThatThrownBy(() -> HDTStore.verifyIndex(after, IndexSettings.defaults()))
                    .isInstanceOf(CorruptHDTException.class)
                    .hasMessageContaining("graphs have changed");
        }
        try (Fixture hdt = new Fixture(file)) {
            assertThat(hdt.rows("SELECT ?s { GRAPH :g1 { ?s ?p ?o } }")).containsExactly(":b");
        }
    }

    private static Model twoGraphs(String graphOfA, String graphOfB) {
        Model quads = new LinkedHashModel();
        quads.add(iri("a"), iri("p"), iri("o"), iri(graphOfA));
        quads.add(iri("b"), iri("p"), iri("o"), iri(graphOfB));
        return quads;
    }

    private Fixture open(Model quads) throws IOException {
        Path file = Files.createTempDirectory(folder, "quads").resolve("data.hdt");
        write(quads, file);
        return new Fixture(file);
    }

    private static void write(Model quads, Path file) throws IOException {
        try (HDTBuilder builder = new HDTBuilder(HDTBuilderOptions.builder().build())) {
            builder.add(quads);
            builder.write(file);
        }
    }

    private interface Check {
        void run(Random random, Fixture hdt, SailRepositoryConnection oracle);
    }

    private void forRandomQuads(Check check) throws IOException {
        for (int seed = 0; seed < DATASETS; seed++) {
            Random random = new Random(seed);
            boolean withDefaultGraph = seed % 4 != 0;
            Model quads = new LinkedHashModel();
            for (int i = random.nextInt(150); i > 0; i--) {
                Resource context = context(random);
                if (context != null || withDefaultGraph) {
                    quads.add(resource(random), predicate(random), value(random), context);
                }
            }
            SailRepository memory = new SailRepository(new MemoryStore());
            try (Fixture hdt = open(quads);
                    SailRepositoryConnection oracle = memory.getConnection()) {
                oracle.add(quads);
                for (int i = 0; i < CASES; i++) {
                    check.run(random, hdt, oracle);
                }
            } finally {
                memory.shutDown();
            }
        }
    }

    private static List<Statement> statements(CloseableIteration<? extends Statement> iteration) {
        try (iteration) {
            return iteration.stream().map(Statement.class::cast).toList();
        }
    }

    private static String indexName(CloseableIteration<?> scan) {
        try (scan) {
            return ((IndexReportingIterator) scan).getIndexName();
        }
    }

    /** Graphs differ widely in size, so that both ways of finding quads are taken. */
    private static Resource context(Random random) {
        return switch (random.nextInt(6)) {
            case 0, 1 -> null;
            case 2 -> iri("n0");
            default -> resource(random);
        };
    }

    private static Resource resource(Random random) {
        return random.nextInt(8) == 0 ? bnode("b" + random.nextInt(2)) : iri("n" + random.nextInt(5));
    }

    private static IRI predicate(Random random) {
        return iri("n" + random.nextInt(2));
    }

    private static Value value(Random random) {
        return random.nextInt(6) == 0 ? literal("v" + random.nextInt(2)) : resource(random);
    }
}
