package io.github.hdtsail;

import static io.github.hdtsail.Fixture.iri;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.order.StatementOrder;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.common.transaction.QueryEvaluationMode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.query.GraphQuery;
import org.eclipse.rdf4j.query.QueryEvaluationException;
import org.eclipse.rdf4j.query.TupleQueryResult;
import org.eclipse.rdf4j.repository.RepositoryReadOnlyException;
import org.eclipse.rdf4j.repository.sparql.federation.RepositoryFederatedService;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.SailException;
import org.eclipse.rdf4j.sail.SailReadOnlyException;
import org.eclipse.rdf4j.sail.UpdateContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What RDF4J expects of a connection, and the refusal of every write. */
class ConnectionContractTest {
    private static final IRI X = iri("x");

    @TempDir
    Path folder;

    private Fixture hdt;
    private SailConnection connection;

    @BeforeEach
    void open() throws IOException {
        hdt = Fixture.of(folder, Fixture.numbered(10));
        connection = hdt.sailConnection();
    }

    @AfterEach
    void close() {
        hdt.close();
    }

    @Test
    void everyWriteIsRefusedAtOnceInOrOutOfATransaction() {
        List<ThrowingCallable> writes = List.of(
                () -> connection.addStatement(X, X, X),
                () -> connection.addStatement((UpdateContext) null, X, X, X),
                () -> connection.removeStatements(X, null, null),
                () -> connection.removeStatement(null, X, X, X),
                () -> connection.clear(),
                () -> connection.setNamespace("x", "urn:x:"),
                () -> connection.removeNamespace("x"),
                () -> connection.clearNamespaces());
        writes.forEach(this::assertRefused);
        connection.begin();
        writes.forEach(this::assertRefused);
        connection.commit();
        assertThat(connection.size()).isEqualTo(10);
        assertThat(hdt.repository.isWritable()).isFalse();
        assertThatThrownBy(() -> hdt.connection.add(X, X, X)).isInstanceOf(RepositoryReadOnlyException.class);
    }

    private void assertRefused(ThrowingCallable write) {
        assertThatThrownBy(write).isInstanceOf(SailReadOnlyException.class).hasMessageContaining("data.hdt");
    }

    @Test
    void everySparqlUpdateIsRefusedEvenIfItWouldChangeNothing() {
        List<String> updates = List.of(
                "INSERT DATA { :a :b :c }",
                "DELETE DATA { :a :b :c }",
                "DELETE WHERE { ?s :missing ?o }",
                "INSERT { ?s :q ?o } WHERE { ?s :p ?o }",
                "LOAD <" + folder.resolve("missing.ttl").toUri() + ">",
                "CLEAR ALL",
                "DROP NAMED",
                "CREATE GRAPH :g",
                "COPY DEFAULT TO :g",
                "MOVE DEFAULT TO DEFAULT",
                "ADD :g TO DEFAULT");
        for (String update : updates) {
            assertThatThrownBy(() -> hdt.connection
                            .prepareUpdate(Fixture.PREFIXES + update)
                            .execute())
                    .as(update)
                    .hasCauseInstanceOf(SailReadOnlyException.class);
        }
        assertThat(connection.isActive()).isFalse();
    }

    @Test
    void readingTransactionsWorkAtEveryIsolationLevel() {
        for (IsolationLevels level : IsolationLevels.values()) {
            hdt.connection.begin(level);
            assertThat(hdt.connection.isActive()).isTrue();
            assertThat(hdt.rows("SELECT ?s { ?s :p ?o }")).hasSize(10);
            hdt.connection.commit();
            assertThat(hdt.connection.isActive()).isFalse();
            hdt.connection.begin(level);
            hdt.connection.rollback();
            assertThat(hdt.connection.isActive()).isFalse();
        }
    }

    @Test
    void transactionsDoNotNest() {
        connection.begin();
        assertThatThrownBy(connection::begin).isInstanceOf(SailException.class).hasMessageContaining("already active");
    }

    @Test
    void aTransactionChoosesTheEvaluationMode() {
        String sum = "SELECT (?day + 'P1D'^^xsd:dayTimeDuration AS ?next)"
                + " { :s1 :p ?n BIND(STRDT(CONCAT('2020-01-0', STR(?n)), xsd:date) AS ?day) }";
        assertThat(hdt.rows(sum)).containsExactly("-");
        hdt.connection.begin(QueryEvaluationMode.STANDARD);
        assertThat(hdt.rows(sum)).containsExactly("2020-01-02");
    }

    @Test
    void aClosedConnectionRefusesWork() {
        connection.begin();
        connection.close();
        connection.close();
        assertThat(connection.isOpen()).isFalse();
        assertThat(connection.isActive()).isFalse();
        List<ThrowingCallable> calls = List.of(
                connection::size,
                connection::begin,
                connection::commit,
                connection::getContextIDs,
                connection::getNamespaces,
                () -> connection.hasStatement(X, X, X, false),
                () -> connection.getStatements(null, null, null, false),
                () -> hdt.rows("SELECT * { ?s ?p ?o }"));
        calls.forEach(call -> assertThatIllegalStateException().isThrownBy(call));
    }

    @Test
    void resultsCutShortByTheirConnectionThrowUntilClosed() {
        CloseableIteration<? extends Statement> scan = connection.getStatements(null, null, null, false);
        TupleQueryResult result = hdt.query("SELECT * { ?s ?p ?o }").evaluate();
        result.next();
        connection.close();

        assertThatThrownBy(scan::hasNext).isInstanceOf(SailException.class);
        assertThatThrownBy(result::hasNext).isInstanceOf(QueryEvaluationException.class);
        scan.close();
        result.close();
        assertThat(scan.hasNext()).isFalse();
        assertThat(result.hasNext()).isFalse();
        assertThatThrownBy(scan::next).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void everythingIsInTheDefaultGraph() {
        assertThat(connection.size((Resource) null)).isEqualTo(10);
        assertThat(connection.size(X, null)).isEqualTo(10);
        assertThat(connection.size(X)).isZero();
        assertThat(connection.hasStatement(null, null, null, false, X)).isFalse();
        assertThat(connection.getStatements(null, null, null, false, X).hasNext())
                .isFalse();
        assertThat(connection.getContextIDs().hasNext()).isFalse();
        assertThat(hdt.statements()).allMatch(statement -> statement.getContext() == null);
        assertThat(hdt.rows("SELECT * { GRAPH ?g { ?s ?p ?o } }")).isEmpty();
        assertThat(hdt.rows("SELECT * FROM :x { ?s ?p ?o }")).isEmpty();
        assertThat(hdt.rows("SELECT * FROM <http://rdf4j.org/schema/rdf4j#nil> { ?s ?p ?o }"))
                .hasSize(10);
    }

    @Test
    void anOrderThatIsNotOfferedIsRefused() {
        assertThatThrownBy(() -> connection.getStatements(StatementOrder.P, null, null, null, false))
                .isInstanceOf(SailException.class)
                .hasMessageContaining("P order");
    }

    @Test
    void theOtherQueryFormsWork() {
        assertThat(hdt.connection
                        .prepareBooleanQuery(Fixture.PREFIXES + "ASK { :s1 ?p ?o }")
                        .evaluate())
                .isTrue();
        for (String form : List.of("DESCRIBE :s1", "CONSTRUCT WHERE { :s1 ?p ?o }")) {
            GraphQuery query = hdt.connection.prepareGraphQuery(Fixture.PREFIXES + form);
            assertThat(query.evaluate().stream())
                    .containsExactly(Fixture.numbered(2).get(1));
        }
    }

    @Test
    void serviceClausesGoToTheGivenResolver() throws IOException {
        try (Fixture other = Fixture.of(folder, ":s1 :name 'one'. :s2 :name 'two'. :z :name 'z'.")) {
            RepositoryFederatedService service = new RepositoryFederatedService(other.repository, false);
            hdt.repository.setFederatedServiceResolver(url -> service);
            assertThat(hdt.rows("SELECT ?v ?n { ?s :p ?v SERVICE <urn:other> { ?s :name ?n } }"))
                    .containsExactlyInAnyOrder("1 one", "2 two");
            service.shutdown();
        }
    }
}
