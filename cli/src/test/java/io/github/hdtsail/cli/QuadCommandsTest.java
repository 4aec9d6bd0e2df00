package io.github.hdtsail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.build.HDTBuilder;
import io.github.hdtsail.build.HDTBuilderOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuadCommandsTest {
    private static final List<String> QUADS =
            List.of("<x:s> <x:p> <x:o> .", "<x:s> <x:p> <x:o> <x:g1> .", "<x:s> <x:p> \"v\" <x:g2> .");

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeQuads() throws IOException {
        file = folder.resolve("quads.hdt");
        try (HDTBuilder builder = new HDTBuilder(HDTBuilderOptions.builder().build())) {
            builder.add(Files.write(folder.resolve("quads.nq"), QUADS));
            builder.write(file);
        }
    }

    @Test
    void searchPrintsAndSelectsGraphs() {
        assertThat(Run.hdt("search", file, "?", "?", "?").lines()).containsExactlyInAnyOrderElementsOf(QUADS);
        assertThat(Run.hdt("search", file, "?", "?", "?", "<>").lines()).containsExactly(QUADS.get(0));
        assertThat(Run.hdt("search", file, "x:s", "?", "?", "x:g1").lines()).containsExactly(QUADS.get(1));
        assertThat(Run.hdt("search", file, "?", "?", "x:o", "--count").lines()).containsExactly("2");
        assertThat(Run.hdt("search", file, "?", "?", "?", "x:s", "--count").lines())
                .containsExactly("0");
    }

    @Test
    void aFileWithoutGraphsHasOnlyTheDefaultGraph() throws IOException {
        Path triples = Sample.writeTo(folder);
        assertThat(Run.hdt("search", triples, "?", "?", "?", "<>").lines()).hasSize(8);
        assertThat(Run.hdt("search", triples, "?", "?", "?", "x:g1", "--count").lines())
                .containsExactly("0");
    }

    @Test
    void infoCountsStatementsAndNamedGraphs() {
        assertThat(Run.hdt("info", file).out()).contains("Triples     2", "Statements  3", "Graphs      2");
    }
}
