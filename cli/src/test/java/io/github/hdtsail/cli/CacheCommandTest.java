package io.github.hdtsail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.index.FileSet;
import io.github.hdtsail.index.IndexSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class CacheCommandTest {
    @TempDir
    Path cache;

    private Path plain;
    private Path compressed;

    @BeforeEach
    void fillCache(@TempDir Path folder) throws IOException {
        plain = Sample.writeTo(folder.toRealPath());
        compressed = plain.resolveSibling("a\u001B[31m.hdt.gz");
        Run.hdt("build", plain, "-o", compressed).output();
        new FileSet(List.of(plain, compressed), false, IndexSettings.defaults().withCacheDirectory(cache))
                .open()
                .close();
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> children = Files.list(cache)) {
            return children.sorted().toList();
        }
    }

    @Test
    void listsEachEntryWithItsSizeStateAndSources() throws IOException {
        Path unpacked = entries().get(0);
        long size = Stream.of(unpacked.toFile().listFiles())
                .mapToLong(file -> file.length())
                .sum();
        String escaped = compressed.toString().replace("\u001B", "\\u001B");
        Files.delete(plain);
        Run run = Run.hdt("cache", "--dir", cache);
        assertThat(run.lines()).hasSize(2);
        assertThat(run.lines().get(0).strip())
                .isEqualTo(Units.bytes(size) + "  present  " + unpacked.getFileName() + "  " + escaped);
        assertThat(run.lines().get(1)).contains("  gone     union-").endsWith(escaped + ", " + plain);
        assertThat(run.err()).startsWith(cache + ": 2 entries, ");
        assertThat(entries()).hasSize(2);
    }

    @Test
    void prunesWhatIsGoneAndClearsTheRest() throws IOException {
        Files.delete(plain);
        assertThat(Run.hdt("cache", "--dir", cache, "--prune").err()).startsWith(cache + ": deleted 1 entry, ");
        assertThat(Run.hdt("cache", "--dir", cache).lines())
                .singleElement()
                .asString()
                .contains("present");
        assertThat(Run.hdt("cache", "--dir", cache, "--clear").output()).isEmpty();
        assertThat(cache).isEmptyDirectory();
        assertThat(compressed).exists();
    }

    @Test
    void clearsOnlyWhatItMadeAndFollowsNoLink(@TempDir Path outside) throws IOException {
        Path entry = entries().get(0);
        Path lookalike = Files.createDirectory(cache.resolve("photos-0123abcd"));
        List<Path> others = List.of(
                Files.createFile(cache.resolve("copy-1.hdt")),
                Files.createFile(lookalike.resolve("source")),
                Files.createFile(entry.resolve("notes.txt")),
                Files.createFile(
                        Files.createDirectory(entry.resolve("copy-2.hdt")).resolve("index.foq")),
                Files.createFile(outside.resolve("index.foq")),
                Files.createSymbolicLink(entry.resolve("index.foq"), outside.resolve("index.foq")),
                Files.createSymbolicLink(cache.resolve("a-" + "0".repeat(32) + ".hdtsail"), outside));
        Run run = Run.hdt("cache", "--dir", cache, "--clear");
        assertThat(run.error(1)).contains("it is a link", "deleted 2 entries", "skipped 1 entry");
        assertThat(others).allMatch(Files::exists);
        assertThat(entry.toFile().list()).containsExactlyInAnyOrder("notes.txt", "copy-2.hdt", "index.foq");
        assertThat(Run.hdt("cache", "--dir", cache).out()).isEmpty();
    }

    @Test
    void leavesAFolderThatIsNotPrivateAlone() throws IOException {
        Files.setPosixFilePermissions(cache, PosixFilePermissions.fromString("rwxrwxrwx"));
        assertThat(Run.hdt("cache", "--dir", cache, "--clear").error(1))
                .contains(cache + ": refused as a cache folder, since other users can write to it");
        assertThat(entries()).hasSize(2);
    }

    @Test
    void aMissingFolderIsEmptyAndIsNotCreated() {
        Run run = Run.hdt("cache", "--dir", cache.resolve("none"), "--clear");
        assertThat(run.output()).isEmpty();
        assertThat(run.err()).contains("deleted 0 entries");
        assertThat(cache.resolve("none")).doesNotExist();
    }
}
