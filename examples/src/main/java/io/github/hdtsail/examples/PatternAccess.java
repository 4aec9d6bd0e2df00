package io.github.hdtsail.examples;

import io.github.hdtsail.HDTSail;
import java.io.File;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.RepositoryResult;
import org.eclipse.rdf4j.repository.sail.SailRepository;

/** Reads the statements that match a pattern, without SPARQL. */
public final class PatternAccess {
    private PatternAccess() {}

    public static void main(String[] args) {
        IRI orbits = Values.iri("http://example.org/solar/orbits");
        IRI mars = Values.iri("http://example.org/solar/Mars");

        Repository repository = new SailRepository(new HDTSail(new File(args[0])));
        try (RepositoryConnection connection = repository.getConnection();
                RepositoryResult<Statement> statements = connection.getStatements(null, orbits, mars)) {
            for (Statement statement : statements) {
                System.out.println(statement.getSubject());
            }
        } finally {
            repository.shutDown();
        }
    }
}
