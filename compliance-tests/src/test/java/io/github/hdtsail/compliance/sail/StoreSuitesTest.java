package io.github.hdtsail.compliance.sail;

import io.github.hdtsail.HDTSailOptions;
import java.io.File;
import org.eclipse.rdf4j.repository.Repository;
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
