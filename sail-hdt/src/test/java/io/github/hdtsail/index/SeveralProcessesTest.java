package io.github.hdtsail.index;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.format.DialectWriter;
import io.github.hdtsail.format.SimpleHDTWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Processes that open the same new files at once all answer, and each derived file is made by one of them. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SeveralProcessesTest {
    private static final int TRIPLES = 600;
    private static final List<OpeningProcess> PROCESSES = new ArrayList<>();

    @TempDir
    Path folder;

    private Path cache;

    @BeforeAll
    static void start() throws IOException {
        for (int i = 0; i < 4; i++) {
            PROCESSES.add(new OpeningProcess());
        }
        assertThat(askAll("ready")).containsOnly("ready");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        for (OpeningProcess process : PROCESSES) {
            process.stop();
        }
    }

    @BeforeEach
    void chooseCache() {
        cache = folder.resolve("cache");
    }

    private static List<String> askAll(Object... words) throws IOException {
        PROCESSES.forEach(process -> process.ask(words));
        return answers();
    }

    private static List<String> answers() throws IOException {
        List<String> answers = new ArrayList<>();
        for (OpeningProcess process : PROCESSES) {
            answers.add(process.answer());
        }
        return answers;
    }

    private Path plain(String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        SimpleHDTWriter.writeStored(CacheTest.triples(TRIPLES), file);
        return file;
    }

    private Path converted() throws IOException {
        return DialectWriter.write("Four Bitmap POS", CacheTest.triples(TRIPLES), folder.resolve("pos.hdt"));
    }

    private void assertMadeOnce(List<String> answers, String... products) throws IOException {
        assertThat(answers).allMatch(answer -> answer.matches(TRIPLES + "( \\w+)*"));
        assertThat(answers.stream()
                        .flatMap(answer -> Stream.of(answer.split(" ")).skip(1)))
                .containsExactlyInAnyOrder(products);
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.map(Path::toString)).noneMatch(name -> name.matches(".*(\\.lock|-tmp)"));
        }
    }

    @Test
    void theLockKeepsOthersOutThoughItsFileComesAndGoes() throws IOException {
        Path counter = Files.writeString(folder.resolve("counter"), "0");
        assertThat(askAll("count", counter, 500)).containsOnly("counted");
        assertThat(counter).hasContent(Integer.toString(500 * PROCESSES.size()));
        assertThat(folder.toFile().list()).containsExactly("counter");
    }

    @Test
    void anUnindexedFile() throws IOException {
        assertMadeOnce(askAll("open", cache, "", plain("data.hdt")), "index");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("data.hdt", "data.hdt.foq");
    }

    @Test
    void aFileWhoseIndexGoesToTheCache() throws IOException {
        // Permissions do not stop root, but a folder in the side file's place does.
        Files.createDirectory(folder.resolve("data.hdt.foq"));
        assertMadeOnce(askAll("open", cache, "", plain("data.hdt")), "index");
        assertThat(new Cache(cache).entries()).hasSize(1);
    }

    @Test
    void aConvertedLayout() throws IOException {
        assertMadeOnce(askAll("open", cache, "", converted()), "copy", "index");
    }

    @Test
    void anIrregularFile() throws IOException {
        List<List<String>> triples = new ArrayList<>(CacheTest.triples(TRIPLES - 1));
        triples.add(List.of("http://x/s", "http://x/p", "\"a\"@en-GB"));
        triples.add(List.of("http://x/s", "http://x/p", "\"a\"@en-gb"));
        SimpleHDTWriter.writeStored(triples, folder.resolve("data.hdt"));
        assertMadeOnce(askAll("open", cache, "", folder.resolve("data.hdt")), "copy", "index");
    }

    @Test
    void aCompressedFile() throws IOException {
        assertMadeOnce(askAll("open", cache, "", CacheTest.gzip(plain("data.hdt"))), "unpacked", "index");
    }

    @Test
    void aUnion() throws IOException {
        Path compressed = CacheTest.gzip(plain("b.hdt"));
        assertMadeOnce(askAll("open", cache, "", plain("a.hdt"), compressed), "unpacked", "copy", "index");
    }

    @Test
    void twoFilesOfOneNameThatShareAnIndexFolder() throws IOException {
        List<Path> files = List.of(plain("a/data.hdt"), plain("b/data.hdt"));
        SimpleHDTWriter.writeStored(CacheTest.triples(TRIPLES + 1).subList(1, TRIPLES + 1), files.get(1));
        Path indexes = folder.resolve("indexes");
        for (int i = 0; i < PROCESSES.size(); i++) {
            PROCESSES.get(i).ask("open", cache, indexes, files.get(i % 2));
        }
        assertMadeOnce(answers(), "index", "index");
        for (Path file : files) {
            assertMadeOnce(askAll("open", cache, indexes, file));
        }
    }

    @Test
    void allAnswerWhileTheCacheIsCleared() throws IOException {
        Path compressed = CacheTest.gzip(converted());
        Path other = plain("a.hdt");
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<?> clearing = CompletableFuture.runAsync(() -> {
            while (!done.get()) {
                clear();
            }
        });
        try {
            for (int round = 0; round < Integer.getInteger("hdtsail.rounds", 2); round++) {
                assertThat(askAll("open", cache, "", compressed)).allMatch(answer -> answer.startsWith(TRIPLES + ""));
                assertThat(askAll("open", cache, "", compressed, other))
                        .allMatch(answer -> answer.startsWith(TRIPLES + ""));
            }
        } finally {
            done.set(true);
            clearing.join();
        }
    }

    private void clear() {
        try {
            for (CacheEntry entry : new Cache(cache).entries()) {
                entry.delete();
            }
            Thread.sleep(50);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
