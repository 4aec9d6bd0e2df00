package io.github.hdtsail.compliance.sail;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.HDTSailOptions;
import java.io.File;
import org.eclipse.rdf4j.common.exception.RDF4JException;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.query.TupleQueryResult;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.Sail;
import org.eclipse.rdf4j.testsuite.repository.CascadeValueExceptionTest;
import org.eclipse.rdf4j.testsuite.repository.GraphQueryResultTest;
import org.eclipse.rdf4j.testsuite.repository.RepositoryConnectionTest;
import org.eclipse.rdf4j.testsuite.repository.RepositoryTest;
import org.eclipse.rdf4j.testsuite.repository.SparqlAggregatesTest;
import org.eclipse.rdf4j.testsuite.repository.SparqlDatasetTest;
import org.eclipse.rdf4j.testsuite.repository.SparqlOrderByTest;
import org.eclipse.rdf4j.testsuite.repository.SparqlRegexTest;
import org.eclipse.rdf4j.testsuite.repository.SparqlSetBindingTest;
import org.eclipse.rdf4j.testsuite.repository.TupleQueryResultTest;
import org.eclipse.rdf4j.testsuite.sail.RDFStoreTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** RDF4J's Sail and repository suites, with every read answered by HDTSail. */
class StoreSuitesTest {
    private static Sail newSail() {
        return new SnapshotSail("store", HDTSailOptions.defaults());
    }

    @Nested
    class Store extends RDFStoreTest {
        @Override
        protected Sail createSail() {
            return newSail();
        }
    }

    @Nested
    class Lifecycle extends RepositoryTest {
        @Override
        protected Repository createRepository() {
            return new SailRepository(newSail());
        }
    }

    @Nested
    class Connections extends RepositoryConnectionTest {
        @Override
        protected Repository createRepository(File dataDir) {
            return new SailRepository(newSail());
        }
    }

    @Nested
    class TupleResults extends TupleQueryResultTest {
        /** RDF4J's stores throw from close(). HDTSail throws to the reader of the result that was cut short. */
        @Test
        @Override
        public void testNotClosingResultThrowsException() {
            Repository repository = newRepository();
            try {
                TupleQueryResult result;
                try (RepositoryConnection connection = repository.getConnection()) {
                    connection.add(RDF.TYPE, RDF.TYPE, RDF.PROPERTY);
                    result = connection.prepareTupleQuery("SELECT * {?s ?p ?o}").evaluate();
                }
                assertThatThrownBy(result::hasNext).isInstanceOf(RDF4JException.class);
            } finally {
                repository.shutDown();
            }
        }

        @Override
        protected Repository newRepository() {
            return new SailRepository(newSail());
        }
    }

    @Nested
    class GraphResults extends GraphQueryResultTest {
        @Override
        protected Repository newRepository() {
            return new SailRepository(newSail());
        }
    }

    @Nested
    class Datasets extends SparqlDatasetTest {
        @Override
        protected Repository newRepository() {
            return new SailRepository(newSail());
        }
    }

    @Nested
    class Regex extends SparqlRegexTest {
        @Override
        protected Repository newRepository() {
            return new SailRepository(newSail());
        }
    }

    @Nested
    class OrderBy extends SparqlOrderByTest {
        @Override
        protected Repository newRepository() {
            return new SailRepository(newSail());
        }
    }

    @Nested
    class Aggregates extends SparqlAggregatesTest {
        @Override
        protected Repository newRepository() {
            return new SailRepository(newSail());
        }
    }

    @Nested
    class Bindings extends SparqlSetBindingTest {
        @Override
        protected Repository newRepository() {
            return new SailRepository(newSail());
        }
    }

    @Nested
    class ValueErrors extends CascadeValueExceptionTest {
        @Override
        protected Repository newRepository() {
            return new SailRepository(newSail());
        }
    }
}
