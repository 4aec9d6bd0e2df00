import io.github.hdtsail.build.HDTBuilder;
import io.github.hdtsail.config.HDTSailConfig;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.query.QueryResults;
import org.eclipse.rdf4j.query.explanation.Explanation;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.Sail;
import org.eclipse.rdf4j.sail.config.SailFactory;
import org.eclipse.rdf4j.sail.config.SailImplConfig;
import org.eclipse.rdf4j.sail.config.SailRegistry;

/** Builds, configures, opens, queries and explains. Arguments: the expected RDF4J version, and an empty folder. */
public final class Smoke {
    private static final String QUERY = """
            SELECT ?name (COUNT(*) AS ?n) {
              ?a <urn:knows> ?b . GRAPH <urn:g> { ?b <urn:name> ?name }
              OPTIONAL { ?b <urn:knows>+ ?c } FILTER(isLiteral(?name))
            } GROUP BY ?name ORDER BY ?name
            """;

    public static void main(String[] args) throws Exception {
        String jar = Sail.class.getProtectionDomain().getCodeSource().getLocation().getPath();
        check(jar.endsWith(args[0] + ".jar"), "the Sail API comes from " + jar);

        Path input = Files.writeString(Path.of(args[1], "data.nq"), """
                <urn:a> <urn:knows> <urn:b> .
                <urn:b> <urn:name> "Bea"@en <urn:g> .
                """);
        Path file = input.resolveSibling("data.hdt");
        try (HDTBuilder builder = new HDTBuilder()) {
            builder.add(input).write(file);
        }

        Repository repository = new SailRepository(configure(file));
        try (RepositoryConnection connection = repository.getConnection()) {
            check(connection.size() == 2, "the size is " + connection.size());
            var rows = QueryResults.asList(connection.prepareTupleQuery(QUERY).evaluate());
            check(rows.size() == 1 && rows.get(0).getValue("name").stringValue().equals("Bea"), "the rows are " + rows);
            for (Explanation.Level level : Explanation.Level.values()) {
                String plan = connection.prepareTupleQuery(QUERY).explain(level).toString();
                check(plan.contains("urn:knows"), "the plan at level " + level + " is " + plan);
            }
        } finally {
            repository.shutDown();
        }
        System.out.println("HDTSail works on RDF4J " + args[0]);
    }

    private static Sail configure(Path file) {
        Model model = new LinkedHashModel();
        Resource node = new HDTSailConfig(file.toString()).export(model);
        SailFactory factory = SailRegistry.getInstance().get("hdtsail:HDTSail").orElseThrow();
        SailImplConfig config = factory.getConfig();
        config.parse(model, node);
        return factory.getSail(config);
    }

    private static void check(boolean holds, String found) {
        if (!holds) {
            throw new AssertionError(found);
        }
    }
}
