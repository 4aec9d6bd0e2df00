package io.github.hdtsail.compliance.sparql;

import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.compliance.sail.SnapshotSail;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.config.AbstractRepositoryImplConfig;
import org.eclipse.rdf4j.repository.config.RepositoryFactory;
import org.eclipse.rdf4j.repository.config.RepositoryImplConfig;
import org.eclipse.rdf4j.repository.dataset.DatasetRepository;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.testsuite.query.parser.sparql.manifest.SPARQL10QueryComplianceTest;
import org.eclipse.rdf4j.testsuite.query.parser.sparql.manifest.SPARQL11QueryComplianceTest;
import org.eclipse.rdf4j.testsuite.sparql.RepositorySPARQLComplianceTestSuite;
import org.junit.jupiter.api.Nested;

/** RDF4J's three SPARQL suites. A subclass runs all of their cases under one set of options. */
abstract class SparqlSuites {
    private final String name;
    private final HDTSailOptions options;

    SparqlSuites(String name, HDTSailOptions options) {
        this.name = name;
        this.options = options;
    }

    private SailRepository repository() {
        return new SailRepository(new SnapshotSail(name, options));
    }

    private RepositoryFactory repositoryFactory() {
        return new RepositoryFactory() {
            @Override
            public String getRepositoryType() {
                return name;
            }

            @Override
            public RepositoryImplConfig getConfig() {
                return new AbstractRepositoryImplConfig(name);
            }

            @Override
            public Repository getRepository(RepositoryImplConfig config) {
                return repository();
            }
        };
    }

    @Nested
    class Sparql11 extends SPARQL11QueryComplianceTest {
        @Override
        protected Repository newRepository() {
            return new DatasetRepository(repository());
        }
    }

    @Nested
    class Sparql10 extends SPARQL10QueryComplianceTest {
        @Override
        protected Repository newRepository() {
            return new DatasetRepository(repository());
        }
    }

    @Nested
    class Regressions extends RepositorySPARQLComplianceTestSuite {
        Regressions() {
            super(repositoryFactory());
        }
    }
}
