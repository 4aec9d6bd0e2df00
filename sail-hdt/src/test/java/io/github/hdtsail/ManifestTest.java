package io.github.hdtsail;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.rdf4j.model.util.Values.bnode;
import static org.eclipse.rdf4j.model.util.Values.iri;

import io.github.hdtsail.build.HDTBuilder;
import io.github.hdtsail.build.Manifest;
import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.fuzz.SailProbe;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.util.Statements;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two shards that a blank node links. */
class ManifestTest {
    private static final List<Statement> STATEMENTS = List.of(
            Statements.statement(iri("e:a"), iri("e:p"), bnode("link"), null),
            Statements.statement(bnode("link"), iri("e:q"), iri("e:b"), null));

    @TempDir
    Path folder;

    private Path manifest;

    @BeforeEach
    void writeShards() throws IOException {
        List<Manifest.Shard> shards = new ArrayList<>();
        for (Statement statement : STATEMENTS) {
            String name = "+ #" + shards.size() + ".hdt";
            try (HDTBuilder builder = new HDTBuilder()) {
                long bytes = builder.add(List.of(statement))
                        .write(folder.resolve(name))
                        .bytesWritten();
                shards.add(new Manifest.Shard(name, 1, bytes));
            }
        }
        manifest = Files.writeString(folder.resolve("data.void.ttl"), Manifest.text(shards));
    }

    private static Set<Statement> statements(Path path) {
        return SailProbe.statements(path, HDTSailOptions.defaults());
    }

    @Test
    void isOneDataSetAloneOrInItsFolder() {
        new SailProbe(Set.copyOf(STATEMENTS)).ask(manifest, HDTSailOptions.defaults());
        assertThat(statements(folder)).hasSameElementsAs(STATEMENTS);
    }

    @Test
    void isOneInputOfABuild(@TempDir Path elsewhere) {
        for (Path input : List.of(manifest, folder)) {
            try (HDTBuilder builder = new HDTBuilder()) {
                builder.add(input).write(elsewhere.resolve("whole.hdt"));
            }
            assertThat(statements(elsewhere.resolve("whole.hdt"))).hasSameElementsAs(STATEMENTS);
        }
    }

    @Test
    void isOneGraphIfFilesAreGraphs() {
        HDTSailOptions options = HDTSailOptions.builder().filesAsGraphs(true).build();
        assertThat(SailProbe.statements(manifest, options))
                .map(statement -> statement.getContext().stringValue())
                .containsExactly(manifest.toUri().toString(), manifest.toUri().toString());
    }

    @Test
    void isTurtle() throws IOException {
        try (Reader text = Files.newBufferedReader(manifest)) {
            Model model = Rio.parse(text, "http://example.org/data.void.ttl", RDFFormat.TURTLE);
            assertThat(model.filter(null, VOID.DATA_DUMP, null).objects())
                    .containsExactly(
                            iri("http://example.org/%2B%20%230.hdt"), iri("http://example.org/%2B%20%231.hdt"));
        }
    }

    @Test
    void mayBeSavedOnWindows() throws IOException {
        String text = Files.readString(manifest).replace("\n", "\r\n");
        assertThat(statements(Files.writeString(folder.resolve("DATA.TTL"), text, UTF_16)))
                .hasSameElementsAs(STATEMENTS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<%2B | <../%2B | is not a file beside the manifest",
                "<%2B | <..%2F%2B | is not a file beside the manifest",
                "<%2B | <http://example.org/%2B | is not a file beside the manifest",
                "<%2B | <gone%2B | cannot open this shard",
                "byteSize> \" | byteSize> \"1 | which is not the size in",
                "byteSize | size | must list each shard",
                "<#shard-1> . | <#shard-1> ; | line 9: expected"
            })
    void saysWhatIsWrong(String old, String replacement, String problem) throws IOException {
        Files.writeString(manifest, Files.readString(manifest).replace(old, replacement));
        assertThatThrownBy(() -> statements(manifest))
                .isInstanceOf(HDTException.class)
                .hasMessageContainingAll(manifest.toString(), problem);
    }
}
