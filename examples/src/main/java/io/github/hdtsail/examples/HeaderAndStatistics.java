package io.github.hdtsail.examples;

import io.github.hdtsail.HDTSail;
import java.io.File;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;

/** Prints what the header says about a file, and then its true size, which takes no scan. */
public final class HeaderAndStatistics {
    private HeaderAndStatistics() {}

    public static void main(String[] args) {
        HDTSail sail = new HDTSail(new File(args[0]));
        for (Statement statement : sail.getHeader()) {
            System.out.println(statement.getPredicate().getLocalName() + ": "
                    + statement.getObject().stringValue());
        }

        Repository repository = new SailRepository(sail);
        try (RepositoryConnection connection = repository.getConnection()) {
            System.out.println("size: " + connection.size());
        } finally {
            repository.shutDown();
        }
    }
}
