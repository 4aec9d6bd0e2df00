package io.github.hdtsail.compliance.sail;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.HDTSailOptions;
import java.util.List;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.Dataset;
import org.eclipse.rdf4j.query.QueryResults;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.Sail;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.helpers.SailConnectionWrapper;
import org.eclipse.rdf4j.sail.helpers.SailWrapper;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Proves that what the suites see comes from HDTSail and an HDT file, and not from the staging store. */
class SnapshotSailTest {
    private static final IRI A = Values.iri("urn:a");
    private static final IRI B = Values.iri("urn:b");
    private static final IRI GRAPH = Values.iri("urn:graph");

    private final SnapshotSail sail = new SnapshotSail("proof", HDTSailOptions.defaults(), refusingQueries());
    private final Repository repository = new SailRepository(sail);
    private final RepositoryConnection connection = repository.getConnection();

    @BeforeEach
    void stage() {
        connection.add(A, A, A);
        connection.add(A, A, B, GRAPH);
    }

    @AfterEach
    void close() {
        connection.close();
        repository.shutDown();
    }

    @Test
    void answersAreDecodedByHdtSail() {
        List<Value> objects = objects("GRAPH <urn:graph> { ?s ?p ?o }");

        assertThat(objects).containsExactly(B);
        assertThat(objects.get(0).getClass().getPackage()).isEqualTo(HDTSail.class.getPackage());
    }

    @Test
    void theFileAloneHoldsTheStatementsAndTheirGraphs() {
        assertThat(objects("?s ?p ?o")).containsExactlyInAnyOrder(A, B);
        assertThat(sail.files()).hasSize(1);

        Repository plain = new SailRepository(new HDTSail(sail.files().get(0)));
        try (RepositoryConnection file = plain.getConnection()) {
            assertThat(file.size()).isEqualTo(2);
            assertThat(file.hasStatement(A, A, A, false, (Resource) null)).isTrue();
            assertThat(file.hasStatement(A, A, B, false, GRAPH)).isTrue();
        } finally {
            plain.shutDown();
        }
    }

    @Test
    void aWriteLeadsToANewFile() {
        assertThat(objects("?s ?p ?o")).hasSize(2);
        connection.clear(GRAPH);

        assertThat(objects("?s ?p ?o")).containsExactly(A);
        assertThat(sail.files()).hasSize(2);
    }

    private List<Value> objects(String pattern) {
        return QueryResults.asList(connection
                        .prepareTupleQuery("SELECT ?o { " + pattern + " }")
                        .evaluate())
                .stream()
                .map(row -> row.getValue("o"))
                .toList();
    }

    private static Sail refusingQueries() {
        return new SailWrapper(new MemoryStore()) {
            @Override
            public SailConnection getConnection() {
                return new SailConnectionWrapper(super.getConnection()) {
                    @Override
                    public CloseableIteration<? extends BindingSet> evaluate(
                            TupleExpr query, Dataset dataset, BindingSet bindings, boolean inferred) {
                        throw new AssertionError("the staging store was queried");
                    }
                };
            }
        };
    }
}
