package io.github.hdtsail.examples;

import java.util.List;
import org.eclipse.rdf4j.federated.FedXFactory;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.QueryResults;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;

/** Answers a query from shards that each have an {@code hdt serve} of their own, through FedX. */
public final class QueryOverShards {
    private QueryOverShards() {}

    /** Takes a SELECT query, and then each server's endpoint, such as {@code http://127.0.0.1:8080/sparql}. */
    public static void main(String[] args) {
        select(args[0], List.of(args).subList(1, args.length)).forEach(System.out::println);
    }

    static List<BindingSet> select(String query, List<String> endpoints) {
        Repository federation = FedXFactory.createSparqlFederation(endpoints);
        try (RepositoryConnection connection = federation.getConnection()) {
            return QueryResults.asList(connection.prepareTupleQuery(query).evaluate());
        } finally {
            federation.shutDown();
        }
    }
}
