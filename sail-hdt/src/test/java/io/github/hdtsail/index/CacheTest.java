package io.github.hdtsail.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.SimpleHDTWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class CacheTest {
    @TempDir
    Path folder;

    private Path root;
    private Cache cache;
    private IndexSettings settings;

    @BeforeEach
    void chooseCache() {
        root = folder.resolve("caches/hdtsail");
        cache = new Cache(root);
        settings = IndexSettings.defaults().withCacheDirectory(root);
    }

    static List<List<String>> triples(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> List.of("http://x/s" + i / 3, "http://x/p" + i % 5, "http://x/o" + i))
                .toList();
    }

    static Path gzip(Path plain) throws IOException {
        Path file = plain.resolveSibling(plain.getFileName() + ".gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            Files.copy(plain, out);
        }
        Files.delete(plain);
        return file;
    }

    static long count(HDTStore store) {
        return store.index().count(TripleIndex.ANY, TripleIndex.ANY, TripleIndex.ANY);
    }

    private Path plain(String name, int triples) throws IOException {
        SimpleHDTWriter.writeStored(triples(triples), folder.resolve(name));
        return folder.resolve(name);
    }

    private Path compressed(String name, int triples) throws IOException {
        return gzip(plain(name, triples));
    }

    private long open(Path... files) {
        try (HDTStore store = new FileSet(List.of(files), false, settings).open()) {
            return count(store);
        }
    }

    private Path entry(Path source) {
        return cache.entry(source).folder();
    }

    private static String mode(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }

    private static void setMode(Path path, String mode) throws IOException {
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(mode));
    }

    private UserPrincipal stranger() throws IOException {
        return folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("54321");
    }

    @Test
    void isCreatedForItsUserAlone() throws IOException {
        Path file = compressed("a.hdt", 3);
        assertThat(open(file)).isEqualTo(3);
        assertThat(List.of(mode(root), mode(entry(file)))).containsOnly("rwx------");
    }

    @Test
    void worksInAnOperatorsFolderBehindALinkAndKeepsItsMode() throws IOException {
        Path real = Files.createDirectory(folder.resolve("private"));
        setMode(real, "rwxr-xr-x");
        Files.createDirectory(root.getParent());
        Files.createSymbolicLink(root, real);
        Path file = compressed("a.hdt", 3);
        assertThat(open(file)).isEqualTo(3);
        assertThat(mode(real)).isEqualTo("rwxr-xr-x");
        assertThat(mode(entry(file))).isEqualTo("rwx------");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rwxrwx---", "rwx---rwx"})
    void refusesAFolderOrEntryThatOthersCanWriteTo(String mode) throws IOException {
        Path file = compressed("a.hdt", 3);
        open(file);
        for (Path open : List.of(root, entry(file))) {
            setMode(open, mode);
            assertThatThrownBy(() -> open(file))
                    .isInstanceOf(HDTException.class)
                    .hasMessageContainingAll(open.toString(), "other users can write to it", "chmod go-w");
            assertThat(mode(open)).isEqualTo(mode);
            assertThat(entry(file)).isDirectoryContaining("glob:**/unpacked-*");
            setMode(open, "rwx------");
        }
    }

    @Test
    void refusesAFolderOfAnotherUser() throws IOException {
        PrivateFolder.require(folder);
        assertThatThrownBy(() -> PrivateFolder.requireOf(stranger(), folder))
                .hasMessageContainingAll(folder.toString(), "belongs to another user");
    }

    @Test
    void notEvenRootUsesOrPrunesAnEntryOfAnotherUser() throws IOException {
        assumeTrue(Files.getAttribute(folder, "unix:uid").equals(0), "only root can give a folder away");
        Path file = compressed("a.hdt", 3);
        open(file);
        Path entry = Files.setOwner(entry(file), stranger());
        assertThatThrownBy(() -> open(file)).hasMessageContainingAll(entry.toString(), "belongs to another user");
        Files.delete(file);
        open(compressed("b.hdt", 4));
        assertThat(entry).isDirectoryContaining("glob:**/unpacked-*");
    }

    @Test
    void refusesAnEntryThatIsALink() throws IOException {
        Path file = compressed("a.hdt", 3);
        open(file);
        Path moved = Files.move(entry(file), folder.resolve("elsewhere"));
        Files.createSymbolicLink(entry(file), moved);
        assertThatThrownBy(() -> open(file)).hasMessageContaining("it is a link");
        Files.delete(file);
        open(compressed("b.hdt", 4));
        assertThat(moved).isDirectoryContaining("glob:**/unpacked-*");
    }

    @Test
    void aFileThatNeedsNoCacheIgnoresARefusedOne() throws IOException {
        Path file = plain("a.hdt", 3);
        Path obstacle = Files.createDirectory(folder.resolve("a.hdt.foq.lock"));
        open(file);
        assertThat(entry(file).resolve("index.foq")).exists();
        Files.delete(obstacle);
        setMode(root, "rwxrwxrwx");
        try (HDTStore store = HDTStore.open(file, settings)) {
            assertThat(store.indexPath()).isEqualTo(folder.resolve("a.hdt.foq"));
        }
    }

    @Test
    void sourcesWhosePathsHaveOneChecksumHaveTwoEntries() {
        Map<Long, Path> byChecksum = new HashMap<>();
        Random random = new Random(1);
        Path first;
        Path second;
        do {
            second = folder.resolve(Long.toHexString(random.nextLong()) + "/a.hdt");
            CRC32C checksum = new CRC32C();
            checksum.update(second.toString().getBytes(StandardCharsets.UTF_8));
            first = byChecksum.put(checksum.getValue(), second);
        } while (first == null);
        assertThat(entry(first)).isNotEqualTo(entry(second));
    }

    @Test
    void anEntryBelongsToTheFileAndNotToTheSpellingOfItsPath() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Files.createDirectories(folder.resolve("x/y")));
        Path outer = compressed("a.hdt", 3);
        Path inner = compressed("x/a.hdt", 4);
        assertThat(entry(link.resolve("../a.hdt.gz"))).isEqualTo(entry(inner)).isNotEqualTo(entry(outer));
    }

    @Test
    void writingPrunesWhatIsGoneOrChangedAndOpeningDoesNot() throws IOException {
        Path kept = compressed("kept\n 100%.hdt", 3);
        Path gone = compressed("gone.hdt", 4);
        Path changed = compressed("changed.hdt", 5);
        Path member = plain("member.hdt", 6);
        open(gone);
        open(changed);
        assertThat(open(kept, member)).isEqualTo(6);
        try (HDTStore stillOpen = HDTStore.open(gone, settings)) {
            Files.delete(gone);
            Files.delete(member);
            compressed("changed.hdt", 50);
            HDTStore.unpacked(kept, settings);
            assertThat(cache.entries()).hasSize(4);

            Path fresh = compressed("fresh.hdt", 7);
            open(fresh);
            assertThat(cache.entries()).map(CacheEntry::folder).containsOnly(entry(kept), entry(fresh));
            assertThat(stillOpen.index().count(1, TripleIndex.ANY, TripleIndex.ANY))
                    .isEqualTo(3);
        }
    }

    @Test
    void aSetThatChangesKeepsOneMergedCopy() throws IOException {
        Path set = Files.createDirectory(folder.resolve("set"));
        plain("set/1.hdt", 1);
        for (int count = 2; count < 5; count++) {
            plain("set/" + count + ".hdt", count);
            assertThat(open(set)).isEqualTo(count);
        }
        assertThat(cache.entries()).hasSize(1);
        assertThat(cache.entries().get(0).summary().sources()).hasSize(4);
        assertThat(cache.entries().get(0).folder().toFile().list())
                .as("source, union and side file")
                .hasSize(3);
    }

    @Test
    void writingClearsTheLeftoversOfKilledProcesses() throws IOException {
        Path file = compressed("a.hdt", 3);
        open(file);
        String[] before = entry(file).toFile().list();
        for (String name : List.of("source.lock", "union-1.hdt.foq.lock", ".copy-1.hdt.2.hdtsail-tmp")) {
            Files.createFile(entry(file).resolve(name));
        }
        Path unfinished = entry(folder.resolve("killed.hdt"));
        PrivateFolder.create(unfinished);
        open(compressed("b.hdt", 4));
        assertThat(entry(file).toFile().list()).containsExactlyInAnyOrder(before);
        assertThat(unfinished).doesNotExist();
    }

    @Test
    void anEntryThatIsBeingWrittenIsNeitherPrunedNorDeleted() throws IOException {
        Path file = compressed("a.hdt", 3);
        open(file);
        CacheEntry entry = cache.entry(file);
        BuildLock lock = entry.lock();
        try (lock) {
            Files.delete(file);
            cache.prune();
            assertThat(entry.delete()).isFalse();
            assertThat(entry.folder()).isDirectoryContaining("glob:**/unpacked-*");
        }
        cache.prune();
        assertThat(root).isEmptyDirectory();
    }
}
