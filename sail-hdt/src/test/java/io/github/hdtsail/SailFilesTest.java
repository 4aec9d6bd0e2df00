package io.github.hdtsail;

import static io.github.hdtsail.Fixture.iri;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.SimpleHDTWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.eclipse.rdf4j.sail.SailConnection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Opening, reopening and closing files. */
class SailFilesTest {
    @TempDir
    Path folder;

    private Path write(String turtle) throws IOException {
        Path file = folder.resolve("data.hdt");
        Files.deleteIfExists(file);
        SimpleHDTWriter.write(Fixture.parse(turtle), file);
        return file;
    }

    @Test
    void aFileWithoutTriplesAnswers() throws IOException {
        try (Fixture hdt = Fixture.of(folder, "")) {
            assertThat(hdt.connection.size()).isZero();
            assertThat(hdt.connection.isEmpty()).isTrue();
            assertThat(hdt.rows("SELECT (COUNT(*) AS ?n) { ?s ?p ?o. ?s ?q ?z }"))
                    .containsExactly("0");
        }
    }

    @Test
    void aFileWithoutSharedTermsAnswers() throws IOException {
        try (Fixture hdt = Fixture.of(folder, ":a :p :b. :c :p :d.")) {
            assertThat(hdt.rows("SELECT ?s ?o { ?s :p ?o }")).containsExactly(":a :b", ":c :d");
            assertThat(hdt.rows("SELECT * { ?s :p ?x. ?x :p ?o }")).isEmpty();
        }
    }

    @Test
    void aFileOfOnlySharedTermsAnswers() throws IOException {
        try (Fixture hdt = Fixture.of(folder, ":a :p :b. :b :p :a.")) {
            assertThat(hdt.rows("SELECT ?s ?o { ?s :p ?x. ?x :p ?o }")).containsExactlyInAnyOrder(":a :a", ":b :b");
        }
    }

    @Test
    void aReplacedFileIsNotReadThroughItsOldIndexOrOldIds() throws IOException {
        HDTSail sail = new HDTSail(write(":a :p :b. :c :p :d.").toFile());
        Value oldB;
        try (SailConnection connection = sail.getConnection()) {
            oldB = connection.getStatements(iri("a"), null, null, false).next().getObject();
        }
        sail.shutDown();

        for (String replacement : List.of(":a :p :d. :c :p :b.", ":a :p :a. :c :p :b.")) {
            write(replacement);
            try (SailConnection connection = sail.getConnection()) {
                assertThat(connection.getStatements(null, iri("p"), oldB, false).stream())
                        .map(found -> (Value) found.getSubject())
                        .containsExactly(iri("c"));
            }
            sail.shutDown();
        }
    }

    @Test
    void optionsMoveTheIndexAndReportItsBuildingOnce() throws IOException {
        Path file = write(":a :p :b.");
        Path indexes = Files.createDirectory(folder.resolve("indexes"));
        AtomicInteger reports = new AtomicInteger();
        HDTSailOptions options = HDTSailOptions.builder()
                .indexDirectory(indexes)
                .progress((phase, done, total) -> reports.incrementAndGet())
                .build();
        assertThat(options.toBuilder().build().indexDirectory()).contains(indexes);
        HDTSail sail = new HDTSail(file, options);

        sail.init();
        sail.shutDown();
        assertThat(indexes).isDirectoryContaining("glob:**.foq");
        assertThat(folder).isDirectoryNotContaining("glob:**.foq");
        assertThat(reports.getAndSet(0)).isPositive();

        sail.init();
        sail.shutDown();
        assertThat(reports).hasValue(0);
    }

    @Test
    void theHeaderIsReadWithoutAnIndexAndIsTheCallersToChange() throws IOException {
        HDTSail sail = new HDTSail(write(":a :p :b, :c."));
        Model header = sail.getHeader();
        assertThat(header.filter(null, VOID.TRIPLES, null).objects())
                .map(Value::stringValue)
                .containsExactly("2");
        assertThat(folder).isDirectoryNotContaining("glob:**.foq");

        sail.init();
        sail.getHeader().clear();
        assertThat(sail.getHeader()).hasSameSizeAs(header);
        sail.shutDown();
    }

    @Test
    void aMissingFileIsNamedAndCanBeSuppliedLater() throws IOException {
        HDTSail sail = new HDTSail(folder.resolve("data.hdt"));
        assertThatThrownBy(sail::init).isInstanceOf(HDTException.class).hasMessageContaining("data.hdt");
        write(":a :p :b.");
        try (SailConnection connection = sail.getConnection()) {
            assertThat(connection.size()).isEqualTo(1);
        }
        sail.shutDown();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void tenThousandOpensLeaveNoDescriptorOrMapping() throws IOException {
        Path file = write(":a :p :b. :c :p :d.");
        for (int i = 1; i <= 10_000; i++) {
            HDTSail sail = new HDTSail(file);
            try (SailConnection connection = sail.getConnection()) {
                // The iteration is left open on purpose.
                assertThat(connection.getStatements(null, null, iri("d"), false).hasNext())
                        .isTrue();
            }
            if (i == 1) {
                assertThat(mappings()).as("mappings of an open Sail").isPositive();
            }
            sail.shutDown();
            if (i == 1 || i % 1000 == 0) {
                assertThat(mappings()).as("mappings after %d opens", i).isZero();
                assertThat(descriptors()).as("descriptors after %d opens", i).isZero();
            }
        }
    }

    private long mappings() throws IOException {
        String ours = folder.toRealPath().toString();
        try (Stream<String> lines = Files.lines(Path.of("/proc/self/maps"))) {
            return lines.filter(line -> line.contains(ours)).count();
        }
    }

    private long descriptors() throws IOException {
        Path ours = folder.toRealPath();
        try (Stream<Path> links = Files.list(Path.of("/proc/self/fd"))) {
            return links.filter(link -> leadsInto(link, ours)).count();
        }
    }

    private static boolean leadsInto(Path link, Path target) {
        try {
            return Files.readSymbolicLink(link).startsWith(target);
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }
}
