package io.github.hdtsail.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.HDTVerifier;
import io.github.hdtsail.format.ProgressListener;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.query.QueryResults;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolarSystemTest {
    private static final String SOLAR = "http://example.org/solar/";

    private Path file;

    /** Opening writes a side index beside the file, so the tests use a copy. */
    @BeforeEach
    void copyTheFile(@TempDir Path folder) throws IOException {
        file = Files.copy(Path.of("solar-system.hdt"), folder.resolve("solar-system.hdt"));
    }

    @Test
    void theHdtFileHoldsWhatTheTurtleSays() throws IOException {
        Model source;
        try (InputStream in = Files.newInputStream(Path.of("solar-system.ttl"))) {
            source = Rio.parse(in, RDFFormat.TURTLE);
        }

        Repository repository = new SailRepository(new HDTSail(file));
        try (RepositoryConnection connection = repository.getConnection()) {
            assertThat(QueryResults.asList(connection.getStatements(null, null, null)))
                    .as("after editing the Turtle, run: hdt build solar-system.ttl -o solar-system.hdt")
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(source);
        } finally {
            repository.shutDown();
        }
        try (HDTFile hdt = HDTFile.open(file)) {
            HDTVerifier.verify(hdt, ProgressListener.NONE);
        }
    }

    @Test
    void moonsPerPlanet() {
        assertThat(run(MoonsPerPlanet::main, file))
                .containsExactly("Saturn: 5", "Jupiter: 4", "Uranus: 3", "Mars: 2", "Earth: 1", "Neptune: 1");
    }

    @Test
    void patternAccess() {
        assertThat(run(PatternAccess::main, file)).containsExactlyInAnyOrder(SOLAR + "Deimos", SOLAR + "Phobos");
    }

    @Test
    void headerAndStatistics() {
        assertThat(run(HeaderAndStatistics::main, file)).contains("triples: 173", "properties: 7", "size: 173");
    }

    @Test
    void buildFromTurtle() {
        Path built = file.resolveSibling("built.hdt");
        run(BuildFromTurtle::main, Path.of("solar-system.ttl"), built);
        assertThat(run(HeaderAndStatistics::main, built)).contains("size: 173");
        assertThat(run(MoonsPerPlanet::main, built)).isEqualTo(run(MoonsPerPlanet::main, file));
    }

    @Test
    void managedRepositoryAcrossARestart() {
        Path folder = file.resolveSibling("manager");
        assertThat(run(ManagedRepository::main, file, folder)).containsExactly("173 statements");
        assertThat(run(ManagedRepository::main, file, folder)).containsExactly("173 statements");
    }

    @Test
    void fullTextSearch() {
        assertThat(run(FullTextSearch::main, file)).containsExactly(SOLAR + "Mercury: 2440 km");
    }

    @Test
    void federatedJoin() {
        assertThat(run(FederatedJoin::main, file)).containsExactly(SOLAR + "Huygens went to " + SOLAR + "Saturn");
    }

    private static List<String> run(Consumer<String[]> main, Path... arguments) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        PrintStream original = System.out;
        System.setOut(new PrintStream(output, true, UTF_8));
        try {
            main.accept(Stream.of(arguments).map(Path::toString).toArray(String[]::new));
        } finally {
            System.setOut(original);
        }
        return output.toString(UTF_8).lines().toList();
    }
}
