package io.github.hdtsail.examples;

import io.github.hdtsail.HDTSail;
import java.io.File;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.TupleQueryResult;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.lucene.LuceneSail;
import org.eclipse.rdf4j.sail.lucene.impl.LuceneIndex;

/** Searches the literals of an HDT file, with RDF4J's {@code LuceneSail} stacked on the Sail. */
public final class FullTextSearch {
    private static final String QUERY = """
            PREFIX : <http://example.org/solar/>
            PREFIX search: <http://www.openrdf.org/contrib/lucenesail#>
            SELECT ?body ?radius
            WHERE { ?body search:matches [ search:query "merk*" ] ; :radiusKm ?radius }
            """;

    private FullTextSearch() {}

    public static void main(String[] args) {
        LuceneSail lucene = new LuceneSail();
        lucene.setParameter(LuceneSail.INDEX_CLASS_KEY, LuceneIndex.class.getName());
        lucene.setParameter(LuceneSail.LUCENE_RAMDIR_KEY, "true");
        lucene.setBaseSail(new HDTSail(new File(args[0])));

        Repository repository = new SailRepository(lucene);
        try {
            repository.init();
            // Lucene learns of statements as they are added, and these never were. An index on disk needs this once.
            lucene.reindex();
            try (RepositoryConnection connection = repository.getConnection();
                    TupleQueryResult rows = connection.prepareTupleQuery(QUERY).evaluate()) {
                for (BindingSet row : rows) {
                    System.out.println(
                            row.getValue("body") + ": " + row.getValue("radius").stringValue() + " km");
                }
            }
        } finally {
            repository.shutDown();
        }
    }
}
