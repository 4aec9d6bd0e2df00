package io.github.hdtsail.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.apache.hadoop.conf.Configuration;

class SplitTest {
    private static final Storage STORAGE = new Storage(new Configuration());

    @Property(seed = "1", tries = 200)
    void splitsAreTheWholeLinesOfTheFileInTurn(
            @ForAll @Chars({'a', '\n', '\r'}) @StringLength(max = 40) String text,
            @ForAll @IntRange(min = 1, max = 9) int size)
            throws IOException {
        Path file = Files.writeString(Files.createTempFile("split", ".nt"), text);
        try {
            StringBuilder joined = new StringBuilder();
            for (Split split : Inputs.find(List.of(file.toString()), STORAGE).splits(size)) {
                try (InputStream in = split.open(STORAGE)) {
                    String lines = new String(in.readAllBytes(), UTF_8);
                    if (!lines.isEmpty() && !joined.isEmpty()) {
                        assertThat(joined).endsWith("\n");
                        assertThat((long) joined.length()).isBetween(split.start(), split.end() - 1);
                    }
                    joined.append(lines);
                }
            }
            assertThat(joined).hasToString(text);
        } finally {
            Files.delete(file);
        }
    }
}
