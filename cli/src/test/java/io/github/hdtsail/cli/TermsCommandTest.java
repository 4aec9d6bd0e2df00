package io.github.hdtsail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.build.HDTBuilder;
import io.github.hdtsail.build.HDTBuilderOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TermsCommandTest {
    private static Path file;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        file = folder.resolve("terms.hdt");
        List<String> quads = List.of(
                "<x:s> <x:p> \"Vénus\"@fr .", "<x:p> <x:q> \"a\\nb\" <x:g> .", "<x:s> <x:q> \"1\"^^<x:t> <x:q> .");
        try (HDTBuilder builder = new HDTBuilder(HDTBuilderOptions.builder().build())) {
            builder.add(Files.write(folder.resolve("terms.nq"), quads));
            builder.write(file);
        }
    }

    @Test
    void printsEachTermOnce() {
        assertThat(Run.hdt("terms", file).lines())
                .containsExactlyInAnyOrder(
                        "<x:s>", "<x:p>", "<x:q>", "<x:g>", "\"Vénus\"@fr", "\"a\\nb\"", "\"1\"^^<x:t>");
    }

    @Test
    void optionsNarrowTheSearch() {
        assertThat(Run.hdt("terms", file, "--prefix", "VÉ", "--ignore-case").lines())
                .containsExactly("\"Vénus\"@fr");
        assertThat(Run.hdt("terms", file, "--suffix", "s", "--iris").lines()).containsExactly("<x:s>");
        assertThat(Run.hdt("terms", file, "--contains", "x:", "--literals").out())
                .isEmpty();
        assertThat(Run.hdt("terms", file, "--regex", "^\\d$").lines()).containsExactly("\"1\"^^<x:t>");
        assertThat(Run.hdt("terms", file, "--role", "predicate").lines()).containsExactly("<x:p>", "<x:q>");
        assertThat(Run.hdt("terms", file, "--lang", "FR").lines()).containsExactly("\"Vénus\"@fr");
        assertThat(Run.hdt("terms", file, "--limit", "2").lines()).hasSize(2);
    }

    @Test
    void badUsageIsExplained() {
        assertThat(Run.hdt("terms", file, "--regex", "(").err()).contains("Unclosed group");
        assertThat(Run.hdt("terms", file, "--prefix", "a", "--suffix", "b").err())
                .contains("only one of");
        assertThat(Run.hdt("terms", file, "--iris", "--literals").exitCode()).isEqualTo(ErrorReporter.BAD_USAGE);
    }
}
