package io.github.hdtsail.examples;

import io.github.hdtsail.config.HDTSailConfig;
import java.io.File;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.config.RepositoryConfig;
import org.eclipse.rdf4j.repository.manager.LocalRepositoryManager;
import org.eclipse.rdf4j.repository.manager.RepositoryManager;
import org.eclipse.rdf4j.repository.sail.config.SailRepositoryConfig;

/** Registers an HDT file with a repository manager, whose folder is the second argument. */
public final class ManagedRepository {
    private ManagedRepository() {}

    public static void main(String[] args) {
        RepositoryManager manager = new LocalRepositoryManager(new File(args[1]));
        manager.init();
        try {
            if (!manager.hasRepositoryConfig("solar")) {
                // A relative path would be taken from the repository's own folder.
                HDTSailConfig sail = new HDTSailConfig(new File(args[0]).getAbsolutePath());
                manager.addRepositoryConfig(new RepositoryConfig("solar", new SailRepositoryConfig(sail)));
            }
            try (RepositoryConnection connection =
                    manager.getRepository("solar").getConnection()) {
                System.out.println(connection.size() + " statements");
            }
        } finally {
            manager.shutDown();
        }
    }
}
