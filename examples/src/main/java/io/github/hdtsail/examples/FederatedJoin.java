package io.github.hdtsail.examples;

import io.github.hdtsail.HDTSail;
import java.io.File;
import java.util.List;
import org.eclipse.rdf4j.federated.FedXFactory;
import org.eclipse.rdf4j.federated.endpoint.EndpointFactory;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.TupleQueryResult;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.memory.MemoryStore;

/** Joins an HDT file with a writable store, through FedX. */
public final class FederatedJoin {
    private static final String QUERY = """
            PREFIX : <http://example.org/solar/>
            SELECT ?probe ?planet
            WHERE { ?probe :landedOn ?moon . ?moon :orbits ?planet }
            """;

    private FederatedJoin() {}

    public static void main(String[] args) {
        Repository bodies = new SailRepository(new HDTSail(new File(args[0])));
        Repository missions = new SailRepository(new MemoryStore());
        Repository federation = FedXFactory.createFederation(List.of(
                EndpointFactory.loadEndpoint("bodies", bodies), EndpointFactory.loadEndpoint("missions", missions)));
        try {
            try (RepositoryConnection connection = missions.getConnection()) {
                connection.add(
                        Values.iri("http://example.org/solar/Huygens"),
                        Values.iri("http://example.org/solar/landedOn"),
                        Values.iri("http://example.org/solar/Titan"));
            }
            try (RepositoryConnection connection = federation.getConnection();
                    TupleQueryResult rows = connection.prepareTupleQuery(QUERY).evaluate()) {
                for (BindingSet row : rows) {
                    System.out.println(row.getValue("probe") + " went to " + row.getValue("planet"));
                }
            }
        } finally {
            federation.shutDown();
            missions.shutDown();
            bodies.shutDown();
        }
    }
}
