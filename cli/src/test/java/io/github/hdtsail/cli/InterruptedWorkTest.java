package io.github.hdtsail.cli;

import static io.github.hdtsail.cli.HdtProcess.NO_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * After {@code kill -9} or a full disk, the old output is intact, and the next run works and leaves nothing behind.
 * Every assertion holds wherever a kill lands, so the machine's speed changes only what is covered. A limit on the size
 * of a file stands in for the full disk, since it needs no privileges.
 */
@DisabledOnOs(OS.WINDOWS)
@Timeout(600)
class InterruptedWorkTest {
    private static final int KILLS = Integer.getInteger("hdtsail.kills", 4);
    private static final int TRIPLES = 40_000;

    /** 32 or 64 kB, depending on the shell. */
    private static final String SMALL_DISK = "ulimit -f 64";

    private static Path text;
    private static Path built;

    private final Random random = new Random(8);

    @TempDir
    Path folder;

    private Path scratch;
    private Path cache;
    private Path file;

    @BeforeAll
    static void writeInput(@TempDir Path shared) throws IOException {
        text = shared.resolve("data.nt");
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(text)) {
            for (int i = 0; i < TRIPLES; i++) {
                out.write("<http://x/s" + i / 4 + "> <http://x/p" + i % 7 + "> \"" + random.nextLong() + "\" .\n");
            }
        }
        built = shared.resolve("data.hdt");
        Run.hdt("build", text, "-o", built).output();
    }

    @BeforeEach
    void makeFolders() throws IOException {
        scratch = Files.createDirectory(folder.resolve("scratch"));
        cache = folder.resolve("cache");
        file = folder.resolve("data.hdt");
    }

    private Process start(String limits, Object... args) throws IOException {
        List<String> options = List.of(
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Xmx128m",
                "-Dhdtsail.cache=" + cache);
        return HdtProcess.of(limits, options, args).start();
    }

    private String finish(int exitCode, String limits, Object... args) throws IOException, InterruptedException {
        return HdtProcess.finish(start(limits, args), exitCode);
    }

    private String failOnASmallDisk(Object... args) throws IOException, InterruptedException {
        String message = finish(1, SMALL_DISK, args);
        assertThat(message).startsWith("hdt: ").contains("File too large").hasLineCount(1);
        assertThat(leftovers()).isEmpty();
        return message;
    }

    /** Even rounds kill at any moment of a run. Odd ones aim at the short part of it that writes the output. */
    private void kill(int round, long runMillis, Object... args) throws IOException, InterruptedException {
        Process process = start(NO_LIMIT, args);
        boolean aimed = round % 2 == 1;
        while (aimed && process.isAlive() && Stream.of(folder.toFile().list()).noneMatch(n -> n.endsWith("-tmp"))) {
            Thread.sleep(1);
        }
        process.waitFor(random.nextLong(aimed ? runMillis / 8 : runMillis), TimeUnit.MILLISECONDS);
        assertThat(process.destroyForcibly().waitFor()).as("killed or done").isIn(137, 0);
    }

    private long millisOf(Object... args) throws IOException, InterruptedException {
        long start = System.nanoTime();
        finish(0, NO_LIMIT, args);
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }

    private List<Path> leftovers() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(each -> each.getFileName().toString().matches(".*\\.(lock|hdtsail-(tmp|scratch.*))"))
                    .toList();
        }
    }

    private void assertComplete(Path hdt) {
        Run verification = Run.hdt("verify", hdt);
        verification.output();
        assertThat(verification.err()).doesNotContainIgnoringCase("warning");
        assertThat(Run.hdt("dump", hdt).lines()).hasSize(TRIPLES);
    }

    @Test
    void aKilledBuild() throws Exception {
        Object[] build = {"build", text, "-o", file, "--tmp", scratch};
        long millis = millisOf(build);
        for (int round = 0; round < KILLS; round++) {
            Files.writeString(file, "older");
            kill(round, millis, build);
            if (Files.size(file) == "older".length()) {
                assertThat(file).hasContent("older");
            } else {
                assertComplete(file);
            }
            Run.hdt(build).output();
            assertThat(leftovers()).isEmpty();
        }
        assertComplete(file);
    }

    @Test
    void aKilledIndexBuild() throws Exception {
        Files.copy(built, file);
        Path index = folder.resolve("data.hdt.foq");
        long millis = millisOf("index", file);
        for (int round = 0; round < KILLS; round++) {
            boolean replacing = round % 4 < 2;
            if (!replacing) {
                Files.delete(index);
            }
            kill(round, millis, "index", file, "--force");
            assertThat(!replacing || Files.exists(index))
                    .as("the old index is kept")
                    .isTrue();
            assertComplete(file);
            assertThat(Run.hdt("search", file, "?", "<http://x/p0>", "?").lines())
                    .hasSize((TRIPLES + 6) / 7);
            assertThat(leftovers()).isEmpty();
        }
    }

    @Test
    void theNextRunClearsLeftoversEvenIfItHasNothingToBuild() throws IOException {
        Files.copy(built, file);
        Files.createFile(scratch.resolve(".hdtsail-scratch"));
        Run.hdt("build", text, "-o", file, "--tmp", scratch, "--index").output();
        Files.createFile(folder.resolve("data.hdt.foq.lock"));
        Files.createFile(folder.resolve(".data.hdt.foq.1.hdtsail-tmp"));
        Run.hdt("index", file).output();
        assertThat(leftovers()).isEmpty();
    }

    @Test
    void aFullTemporaryFolder() throws Exception {
        Files.writeString(file, "older");
        assertThat(failOnASmallDisk("build", text, "-o", file, "--tmp", scratch))
                .contains(scratch.toString(), "temporary files");
        assertThat(file).hasContent("older");
    }

    @Test
    void aFullOutputFolder() throws Exception {
        // The header goes straight to the output, and one triple needs no temporary file.
        Path triple = Files.writeString(folder.resolve("one.nt"), "<x:s> <x:p> <x:o> .\n");
        Path header = Files.writeString(folder.resolve("header.nt"), "<x:s> <x:p> \"" + "a".repeat(99_000) + "\" .\n");
        Files.writeString(file, "older");
        Object[] build = {"build", triple, "--header", header, "-o", file, "--tmp", scratch};
        assertThat(failOnASmallDisk(build)).startsWith("hdt: " + file + ": cannot write: File too large");
        assertThat(file).hasContent("older");
        Run.hdt(build).output();
    }

    @Test
    void aFullIndexFolder() throws Exception {
        Path indexes = folder.resolve("indexes");
        Run.hdt("index", built, "--index-dir", indexes).output();
        byte[] older = Files.readAllBytes(indexes.resolve("data.hdt.foq"));
        assertThat(failOnASmallDisk("index", built, "--index-dir", indexes, "--force"))
                .contains(built.toString(), indexes.toString());
        assertThat(indexes.resolve("data.hdt.foq")).hasBinaryContent(older);
        Run.hdt("index", built, "--index-dir", indexes, "--force").output();
    }

    @Test
    void aFullCache() throws Exception {
        Path compressed = folder.resolve("data.hdt.gz");
        Run.hdt("build", built, "-o", compressed).output();
        assertThat(failOnASmallDisk("index", compressed)).contains(compressed + ": cannot unpack", cache.toString());
        assertThat(finish(0, NO_LIMIT, "index", compressed)).contains("ready");
        assertThat(leftovers()).isEmpty();
    }
}
