package io.github.hdtsail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.build.HDTBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Namespace;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.SailConnection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeveralFilesTest {
    @TempDir
    Path folder;

    @TempDir
    Path cache;

    private Path a;
    private Path b;

    @BeforeEach
    void writeFiles() throws IOException {
        a = write("a.hdt", ":a :p :b. :x :p :y.");
        b = write("B.HDT.gz", ":b :q :c. :x :p :y.");
    }

    private Path write(String name, String turtle) throws IOException {
        Path source = Files.writeString(folder.resolve("source.ttl"), Fixture.PREFIXES + turtle);
        try (HDTBuilder builder = new HDTBuilder()) {
            builder.add(source).write(folder.resolve(name));
        }
        return folder.resolve(name);
    }

    private HDTSailOptions.Builder options() {
        return HDTSailOptions.builder().cacheDirectory(cache);
    }

    private List<String> rows(HDTSailOptions.Builder options, String sparql, Path... files) {
        SailRepository repository = new SailRepository(new HDTSail(List.of(files), options.build()));
        try (RepositoryConnection connection = repository.getConnection()) {
            return Fixture.rows(connection, sparql);
        } finally {
            repository.shutDown();
        }
    }

    private List<Path> mergedCopies() throws IOException {
        try (Stream<Path> files = Files.walk(cache)) {
            return files.filter(file -> file.getFileName().toString().matches("union-.*\\.hdt"))
                    .toList();
        }
    }

    @Test
    void aListOrAFolderIsTheUnionWithoutDuplicates() {
        assertThat(rows(options(), "SELECT * { ?s ?p ?o }", a, b)).hasSize(3);
        assertThat(rows(options(), "SELECT ?o { :a :p/:q ?o }", folder)).containsExactly(":c");
        assertThat(new HDTSail(folder, options().build()).getHeader().filter(null, VOID.TRIPLES, null))
                .isNotEmpty();
    }

    @Test
    void blankNodesStayApartUnlessAFileIsNamedTwice() throws IOException {
        write("a.hdt", "_:b0 :p 1.");
        write("B.HDT.gz", "_:b0 :p 2.");
        assertThat(rows(options(), "SELECT DISTINCT ?s { ?s :p ?o }", a, b)).hasSize(2);
        assertThat(rows(options(), "SELECT ?s { ?s :p ?o }", a, folder.resolve("./a.hdt")))
                .containsExactly("b0");
    }

    @Test
    void eachFileCanBeANamedGraph() {
        String query = "SELECT ?g { GRAPH ?g { :x :p :y } }";
        assertThat(rows(options().filesAsGraphs(true), query, folder))
                .containsExactlyInAnyOrder(a.toUri().toString(), b.toUri().toString());
        assertThat(rows(options().filesAsGraphs(true), query, a))
                .containsExactly(a.toUri().toString());
        assertThat(rows(options(), query, folder)).isEmpty();
    }

    @Test
    void theMergedCopyIsReusedAndReplacedWhenStaleOrDamaged() throws IOException {
        String query = "SELECT ?o { :a :p/:q ?o }";
        rows(options(), query, a, b);
        Object first = Files.getLastModifiedTime(mergedCopies().get(0));
        rows(options(), query, b, a);
        assertThat(Files.getLastModifiedTime(mergedCopies().get(0))).isEqualTo(first);

        write("B.HDT.gz", ":b :q :changed.");
        assertThat(rows(options(), query, a, b)).containsExactly(":changed");
        assertThat(mergedCopies()).hasSize(1);
        Files.writeString(mergedCopies().get(0), "$HDT");
        assertThat(rows(options(), query, a, b)).containsExactly(":changed");
    }

    @Test
    void aMissingMemberAndAnEmptyFolderAreNamed() {
        assertThatThrownBy(() -> rows(options(), "SELECT * {}", a, folder.resolve("gone.hdt")))
                .hasMessageContainingAll("gone.hdt", "no such file");
        assertThatThrownBy(() -> rows(options(), "SELECT * {}", cache)).hasMessageContaining("holds no file");
    }

    @Test
    void namespacesAreTheUsedWellKnownOnesAndTheConfigured() throws IOException {
        write("a.hdt", ":a a <http://xmlns.com/foaf/0.1/Person>; <http://purl.org/dc/terms/extent> 1.");
        HDTSail sail = new HDTSail(
                a,
                options()
                        .prefix("", Fixture.NAMESPACE)
                        .prefix("dct", "http://purl.org/dc/terms/")
                        .build());
        try (SailConnection connection = sail.getConnection()) {
            assertThat(connection.getNamespaces().stream().map(Namespace::getPrefix))
                    .containsExactly("", "dct", "foaf", "rdf", "xsd");
            assertThat(connection.getNamespace("")).isEqualTo(Fixture.NAMESPACE);
            assertThat(connection.getNamespace("owl")).isNull();
        } finally {
            sail.shutDown();
        }
    }
}
