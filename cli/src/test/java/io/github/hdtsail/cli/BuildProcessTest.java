package io.github.hdtsail.cli;

import static io.github.hdtsail.cli.HdtProcess.NO_LIMIT;
import static io.github.hdtsail.cli.HdtProcess.finish;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: a small heap, a signal and a full disk. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(180)
class BuildProcessTest {
    private static final int SMALL_HEAP_MEGABYTES = 32;

    private static Path input;

    @TempDir
    Path folder;

    @BeforeAll
    static void writeInputOfThreeHeaps(@TempDir Path shared) throws IOException {
        input = shared.resolve("large.nt");
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(input)) {
            for (int i = 0; i < 400_000; i++) {
                String label = Long.toHexString(random.nextLong()).repeat(13);
                out.write(
                        "<http://x/s" + random.nextInt(100_000) + "> <http://x/p" + i % 7 + "> \"" + label + "\" .\n");
            }
        }
        assertThat(Files.size(input)).isGreaterThan(3_000_000L * SMALL_HEAP_MEGABYTES);
    }

    /** Starts a build, after a shell command that sets its limits. */
    private Process start(String limits, int heapMegabytes, Path output) throws IOException {
        return HdtProcess.of(
                        limits, List.of("-Xmx" + heapMegabytes + "m"), "build", input, "-o", output, "--tmp", folder)
                .start();
    }

    @Test
    void aSmallHeapGivesTheSameFile() throws Exception {
        Path output = folder.resolve("out.hdt");
        finish(start(NO_LIMIT, 1024, output), 0);
        Path first = Files.move(output, folder.resolve("first.hdt"));
        assertThat(finish(start(NO_LIMIT, SMALL_HEAP_MEGABYTES, output), 0)).contains("400,000 triples");
        assertThat(Files.mismatch(first, output)).isEqualTo(-1);
    }

    @Test
    void aSignalLeavesOnlyTheOlderFile() throws Exception {
        // Compressing keeps the temporary file there for seconds.
        Path output = Files.writeString(folder.resolve("out.hdt.xz"), "older");
        Process build = start(NO_LIMIT, 1024, output);
        while (build.isAlive() && Arrays.stream(folder.toFile().list()).noneMatch(name -> name.endsWith("-tmp"))) {
            Thread.sleep(5);
        }
        build.destroy();
        assertThat(build.waitFor()).as("ended by SIGTERM").isEqualTo(143);
        assertThat(folder.toFile().listFiles()).containsExactly(output.toFile());
        assertThat(output).hasContent("older");
    }

    @Test
    void aFullDiskLeavesOnlyTheOlderFile() throws Exception {
        Path output = Files.writeString(folder.resolve("out.hdt"), "older");
        assertThat(finish(start("ulimit -f 2000", 256, output), 1))
                .startsWith("hdt: ")
                .doesNotContain("Exception")
                .hasLineCount(1);
        assertThat(folder.toFile().listFiles()).containsExactly(output.toFile());
        assertThat(output).hasContent("older");
    }
}
