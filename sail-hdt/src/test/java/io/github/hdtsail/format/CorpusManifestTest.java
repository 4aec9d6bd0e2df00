package io.github.hdtsail.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads every file that the manifest of the corpus of real files lists. */
@EnabledIfSystemProperty(named = "hdtsail.corpus", matches = ".+")
class CorpusManifestTest {
    @TempDir
    Path folder;

    private static Path corpus() {
        return Path.of(System.getProperty("hdtsail.corpus"));
    }

    static Stream<Arguments> manifest() throws IOException {
        return Files.readAllLines(corpus().resolve("manifest.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(fields -> Arguments.of(fields[0], fields[6]));
    }

    @ParameterizedTest
    @MethodSource("manifest")
    void isReadOrRefusedCleanly(String name, String expectedName) throws IOException {
        Path file = Files.copy(corpus().resolve(name), folder.resolve("data.hdt"));
        if (expectedName.equals("-")) {
            assertThatThrownBy(() -> StatementOracle.dump(file, folder))
                    .isInstanceOf(HDTException.class)
                    .hasMessageMatching(".*data.hdt: .*(truncated|not supported).*");
            return;
        }
        Set<List<String>> expected;
        try (InputStream in =
                Compression.ofName(expectedName).decompress(Files.newInputStream(corpus().resolve(expectedName)))) {
            expected = new HashSet<>(StatementOracle.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        }
        assertThat(new HashSet<>(StatementOracle.dump(file, folder))).as(name).isEqualTo(expected);
        StatementOracle.assertPatterns(file, folder, expected);
    }
}
