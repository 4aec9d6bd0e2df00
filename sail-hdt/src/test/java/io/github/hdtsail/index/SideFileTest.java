package io.github.hdtsail.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.format.CorruptHDTException;
import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.SimpleHDTWriter;
import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SideFileTest {
    @TempDir
    Path folder;

    @TempDir
    Path cache;

    private final AtomicInteger builds = new AtomicInteger();
    private Path file;
    private Path sideFile;
    private IndexSettings settings;

    @BeforeEach
    void writeFile() throws IOException {
        file = folder.resolve("data.hdt");
        sideFile = folder.resolve("data.hdt.foq");
        write(":b", ":d");
        settings = IndexSettings.defaults().withCacheDirectory(cache).withProgress((phase, done, total) -> {
            if (phase.equals("writing the index") && done == total) {
                builds.incrementAndGet();
            }
        });
    }

    private void write(String objectOfA, String objectOfC) throws IOException {
        SimpleHDTWriter.writeStored(List.of(List.of(":a", ":p", objectOfA), List.of(":c", ":p", objectOfC)), file);
    }

    private String subjectOf(String object) {
        try (HDTStore store = HDTStore.open(file, settings)) {
            long[] subjects = new long[2];
            long id = store.dictionary().locateNode(Bytes.of(object));
            assertThat(store.index().search(0, 1, id).read(subjects, null, null, 0, 2))
                    .isEqualTo(1);
            Bytes subject = new Bytes();
            store.dictionary().extractNode(subjects[0], subject);
            return subject.toString();
        }
    }

    @Test
    void isBuiltOnceByManyThreadsAndLeavesNothingElse() throws IOException {
        Files.writeString(folder.resolve(".data.hdt.foq.1.hdtsail-tmp"), "left by a killed process");
        assertThat(IntStream.range(0, 8).parallel().mapToObj(i -> subjectOf(":b")))
                .containsOnly(":a");
        assertThat(builds).hasValue(1);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("data.hdt", "data.hdt.foq");
    }

    @Test
    void isRebuiltForAReplacedFileOfTheSameSizeAndTime() throws IOException {
        assertThat(subjectOf(":b")).isEqualTo(":a");
        FileTime time = Files.getLastModifiedTime(file);
        write(":d", ":b");
        Files.setLastModifiedTime(file, time);
        assertThat(subjectOf(":b")).isEqualTo(":c");
    }

    @Test
    void isKeptWhenBothFilesAreOnlyTouched() throws IOException {
        subjectOf(":b");
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
        Files.setLastModifiedTime(sideFile, FileTime.fromMillis(2_000_000));
        assertThat(subjectOf(":b")).isEqualTo(":a");
        assertThat(builds).hasValue(1);
    }

    @Test
    void isRebuiltWhenCutOffDamagedOrForeign() throws IOException {
        subjectOf(":b");
        byte[] good = Files.readAllBytes(sideFile);
        int expectedBuilds = 1;
        for (int i = 0; i < good.length - 3 * Long.BYTES; i += 23) {
            byte[] damaged = good.clone();
            damaged[i] ^= 1;
            for (byte[] content : List.of(damaged, Arrays.copyOf(good, i))) {
                Files.write(sideFile, content);
                try (HDTFile source = HDTFile.open(file)) {
                    assertThatThrownBy(() -> HDTStore.verifyIndex(source, settings))
                            .isInstanceOf(CorruptHDTException.class)
                            .hasMessageStartingWith(sideFile.toString());
                }
                assertThat(subjectOf(":b")).isEqualTo(":a");
                assertThat(builds).hasValue(++expectedBuilds);
            }
        }
    }

    @Test
    void doesNotVouchForAFileThatWasDamagedLater() throws IOException {
        subjectOf(":b");
        byte[] content = Files.readAllBytes(file);
        content[content.length - Integer.BYTES - 1] ^= 1;
        Files.write(file, content);
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
        assertThatThrownBy(() -> subjectOf(":b")).hasMessageContainingAll("data.hdt: triples: array Z", "checksum");
    }

    @Test
    void goesToTheChosenFolder() {
        settings = settings.withIndexDirectory(folder.resolve("indexes"));
        assertThat(subjectOf(":d")).isEqualTo(":c");
        assertThat(folder.resolve("indexes/data.hdt.foq")).exists();
        assertThat(sideFile).doesNotExist();
    }

    @Test
    void inAChosenFolderOutlastsAMoveAndPassesItsNameOn() throws IOException {
        Path indexes = folder.resolve("indexes");
        settings = settings.withIndexDirectory(indexes);
        subjectOf(":b");
        file = Files.move(file, Files.createDirectory(folder.resolve("moved")).resolve("data.hdt"));
        assertThat(subjectOf(":b")).isEqualTo(":a");
        assertThat(builds).hasValue(1);
        write(":d", ":b");
        assertThat(subjectOf(":b")).isEqualTo(":c");
        assertThat(indexes.toFile().list()).containsExactlyInAnyOrder("data.hdt.foq", ".data.hdt.sources");
    }

    @Test
    void goesToTheCacheWhenNothingCanBeWrittenBesideTheFile() throws IOException {
        // Permissions do not stop root, but a folder in the lock file's place does.
        Files.createDirectory(folder.resolve("data.hdt.foq.lock"));
        assertThat(subjectOf(":b")).isEqualTo(":a");
        try (HDTStore store = HDTStore.open(file, settings)) {
            assertThat(store.indexPath()).startsWith(cache);
        }
        assertThat(builds).hasValue(1);
    }

    @Test
    void aReaderThatIsInsideOutlastsClosing() {
        HDTStore store = HDTStore.open(file, settings);
        store.enter();
        store.close();
        assertThatThrownBy(store::enter).isInstanceOf(HDTException.class).hasMessageContaining("shut down");
        assertThat(store.index().count(1, 1, TripleIndex.ANY)).isEqualTo(1);
        store.exit();
    }
}
