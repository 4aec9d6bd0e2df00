package io.github.hdtsail.examples;

import io.github.hdtsail.HDTSail;
import java.io.File;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.TupleQueryResult;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;

/** Runs a SPARQL query on an HDT file. */
public final class MoonsPerPlanet {
    private static final String QUERY = """
            PREFIX : <http://example.org/solar/>
            SELECT ?name (COUNT(?moon) AS ?moons)
            WHERE { ?moon a :Satellite ; :orbits/rdfs:label ?name FILTER(LANG(?name) = "en") }
            GROUP BY ?name
            ORDER BY DESC(?moons) ?name
            """;

    private MoonsPerPlanet() {}

    public static void main(String[] args) {
        Repository repository = new SailRepository(new HDTSail(new File(args[0])));
        try (RepositoryConnection connection = repository.getConnection();
                TupleQueryResult rows = connection.prepareTupleQuery(QUERY).evaluate()) {
            for (BindingSet row : rows) {
                System.out.println(row.getValue("name").stringValue() + ": "
                        + row.getValue("moons").stringValue());
            }
        } finally {
            repository.shutDown();
        }
    }
}
