package io.github.hdtsail.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.build.HDTBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.QueryResults;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.repository.util.Repositories;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two servers on loopback, each with half of the subjects. They run the packaged command. */
@Timeout(120)
class QueryOverShardsIT {
    private static final String PREFIXES =
            "PREFIX : <http://example.org/solar/> PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> ";
    private static final List<Process> SERVERS = new ArrayList<>();
    private static final List<String> ENDPOINTS = new ArrayList<>();

    private static Repository whole;

    @BeforeAll
    static void serveShards(@TempDir Path folder) throws IOException {
        whole = new SailRepository(new HDTSail(Files.copy(Path.of("solar-system.hdt"), folder.resolve("whole.hdt"))));
        List<Statement> all =
                Repositories.get(whole, reader -> QueryResults.asList(reader.getStatements(null, null, null)));
        for (int shard : List.of(0, 1)) {
            Path file = folder.resolve("shard-" + shard + ".hdt");
            try (HDTBuilder builder = new HDTBuilder()) {
                List<Statement> own = all.stream()
                        .filter(statement -> (statement.getSubject().hashCode() & 1) == shard)
                        .toList();
                assertThat(builder.add(own).write(file).triples()).isGreaterThan(all.size() / 4);
            }
            ENDPOINTS.add(serve(file) + "sparql");
        }
    }

    private static String serve(Path file) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process server = new ProcessBuilder(
                        java, "-jar", "../cli/target/hdt.jar", "serve", file.toString(), "--port", "0")
                .redirectError(Path.of(file + ".log").toFile())
                .start();
        SERVERS.add(server);
        String line = server.inputReader().readLine();
        assertThat(line).as(Files.readString(Path.of(file + ".log"))).contains("http://127.0.0.1:");
        return line.substring(line.indexOf("http://"));
    }

    @AfterAll
    static void stop() {
        SERVERS.forEach(server -> server.destroyForcibly().onExit().join());
        whole.shutDown();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT * { ?s ?p ?o }",
                "SELECT ?moon ?name { ?moon a :Satellite ; :orbits ?planet . ?planet rdfs:label ?name }",
                "SELECT ?planet (COUNT(*) AS ?n) { ?moon :orbits ?planet . ?planet :orbits :Sun } GROUP BY ?planet",
                "SELECT * { ?planet :orbits :Sun OPTIONAL { ?moon :orbits ?planet } }",
                "SELECT ?body { ?body :radiusKm ?own ; :orbits [ :radiusKm ?other ] FILTER(?own * 20 > ?other) }",
                "SELECT ?body { ?body a/rdfs:subClassOf :Planet ; :radiusKm ?radius } ORDER BY ?radius LIMIT 3"
            })
    void givesTheAnswersOfTheWholeFile(String query) {
        List<BindingSet> expected = Repositories.tupleQuery(whole, PREFIXES + query, QueryResults::asList);
        assertThat(QueryOverShards.select(PREFIXES + query, ENDPOINTS))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(expected);
    }
}
