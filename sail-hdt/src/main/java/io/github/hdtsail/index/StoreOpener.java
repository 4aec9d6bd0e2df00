package io.github.hdtsail.index;

import io.github.hdtsail.build.RegularCopy;
import io.github.hdtsail.format.CorruptHDTException;
import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.HDTHeader;
import io.github.hdtsail.format.HDTVerifier;
import io.github.hdtsail.format.Irregularity;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds or builds what a file needs to be searched. The side file lies in the index folder, which by default is the
 * file's own, or in the cache if that folder cannot be written. An {@linkplain Irregularity irregular} file, or one in
 * a layout that cannot be searched, is rewritten into the cache once, and indexed there.
 */
final class StoreOpener {
    private static final Logger LOG = LoggerFactory.getLogger(StoreOpener.class);
    private static final String COPY_PREFIX = "copy-";

    private final Path path;
    private final IndexSettings settings;
    private @Nullable CacheEntry entry;
    private boolean rebuilding;

    StoreOpener(Path path, IndexSettings settings) {
        this.path = path;
        this.settings = settings;
    }

    /** Opens the file with a new side file, which replaces the old one only when it is complete. */
    HDTStore rebuild() {
        rebuilding = true;
        return open();
    }

    HDTStore open() {
        HDTFile file = HDTStore.openFile(path, settings);
        HDTStore store = null;
        try {
            if (settings.verifyOnOpen()) {
                HDTVerifier.inspect(file, SideFile.scratchFor(preferredSideFile()), settings.progress());
            }
            store = reuse(file, false);
            if (store == null) {
                store = build(file);
            }
            BuildLock.clearAbandoned(store.indexPath());
            return store;
        } catch (IOException e) {
            throw HDTException.of(path, "cannot write the side index", e);
        } finally {
            if (store == null || !store.file().equals(file)) {
                file.close();
            }
        }
    }

    private @Nullable HDTStore reuse(HDTFile file, boolean explain) throws IOException {
        if (file.isSearchable()) {
            SideFile sideFile = tryOpen(preferredSideFile(), file, explain);
            if (sideFile == null) {
                sideFile = tryOpen(entry().find(cachedSideFileName()), file, explain);
            }
            if (sideFile != null) {
                return new HDTStore(path, file.header(), file, sideFile);
            }
        }
        return tryOpenCopy(file, false);
    }

    /** Only the holder of the entry's lock indexes a copy. Without the lock, a copy may vanish while it is opened. */
    private @Nullable HDTStore tryOpenCopy(HDTFile file, boolean locked) throws IOException {
        Path copy = entry().find(copyName(file));
        try {
            return copy == null ? null : openCopy(copy, file.header(), locked);
        } catch (HDTException e) {
            if (locked) {
                LOG.warn("Rewriting a damaged copy: {}", e.getMessage());
            }
            return null;
        }
    }

    private @Nullable SideFile tryOpen(@Nullable Path sideFile, HDTFile file, boolean explain) {
        if (sideFile == null || rebuilding) {
            return null;
        }
        try {
            if (!Files.exists(sideFile)) {
                return null;
            }
            return settings.verifyOnOpen()
                    ? SideFile.openVerified(sideFile, file, settings)
                    : SideFile.open(sideFile, file, settings.kind());
        } catch (IOException | CorruptHDTException e) {
            if (e instanceof CorruptHDTException corrupt && !corrupt.getFile().equals(sideFile)) {
                throw corrupt;
            }
            if (explain) {
                LOG.warn("Rebuilding the side index: {}", e.getMessage());
            }
            return null;
        }
    }

    private HDTStore build(HDTFile file) throws IOException {
        BuildLock outside = file.isSearchable() ? tryLock() : null;
        BuildLock lock = outside != null ? outside : entry().lock();
        try (lock) {
            HDTStore builtMeanwhile = reuse(file, true);
            if (builtMeanwhile != null) {
                return builtMeanwhile;
            }
            return build(file, outside != null ? preferredSideFile() : cachedSideFile(), outside == null);
        }
    }

    /** Returns null if the file's own folder is read-only. A folder that the user chose must work. */
    private @Nullable BuildLock tryLock() throws IOException {
        Path chosen = settings.indexDirectory();
        if (chosen != null) {
            new IndexFolder(chosen, path).enrol();
            return BuildLock.acquire(preferredSideFile());
        }
        Path target = preferredSideFile();
        try {
            return Files.isDirectory(target) ? null : BuildLock.acquire(target);
        } catch (FileSystemException e) {
            if (rebuilding && Files.exists(target)) {
                throw e; // The old one would go on being used.
            }
            LOG.info("Cannot write {}; using the cache folder {}", target, settings.cacheDirectory());
            return null;
        }
    }

    private HDTStore build(HDTFile file, Path target, boolean entryIsLocked) throws IOException {
        if (!file.isSearchable()) {
            return rewrite(file, path + " has a layout that can only be read in order");
        }
        Optional<Irregularity> irregularity =
                HDTVerifier.inspect(file, target.toAbsolutePath().resolveSibling("."), settings.progress());
        if (irregularity.isEmpty()) {
            LOG.info("Building the side index {}", target);
            SideFile.write(target, file, settings);
            return new HDTStore(path, file.header(), file, SideFile.open(target, file, settings.kind()));
        }
        BuildLock lock = entryIsLocked ? null : entry().lock();
        try (lock) {
            return rewrite(file, String.valueOf(irregularity.get().finding().getMessage()));
        }
    }

    private HDTStore rewrite(HDTFile file, String reason) throws IOException {
        HDTStore rewritten = tryOpenCopy(file, true);
        if (rewritten != null) {
            return rewritten;
        }
        LOG.info("Rewriting into the cache, once: {}", reason);
        Path target = entry().folder().resolve(copyName(file));
        entry().deleteOutdated(COPY_PREFIX);
        try (RegularCopy copy = new RegularCopy(target, settings.progress())) {
            copy.newInput(null).add(file);
            copy.write();
        }
        return Objects.requireNonNull(openCopy(target, file.header(), true));
    }

    private @Nullable HDTStore openCopy(Path copy, HDTHeader header, boolean locked) throws IOException {
        HDTFile file = HDTFile.open(copy);
        try {
            Path target = copy.resolveSibling(copy.getFileName() + settings.kind().extension);
            SideFile sideFile = tryOpen(target, file, locked);
            if (sideFile == null && !locked) {
                file.close();
                return null;
            }
            if (sideFile == null) {
                HDTVerifier.verifyChecksums(file, settings.progress());
                SideFile.write(target, file, settings);
                sideFile = SideFile.open(target, file, settings.kind());
            }
            return new HDTStore(path, header, file, sideFile);
        } catch (IOException | RuntimeException | Error e) {
            file.close();
            throw e;
        }
    }

    void deleteSideFiles() {
        for (Path sideFile : presentSideFiles()) {
            try {
                Files.deleteIfExists(sideFile);
            } catch (IOException e) {
                throw HDTException.of(sideFile, "cannot delete", e);
            }
        }
    }

    int verifySideFiles(HDTFile file) {
        if (!file.isSearchable()) {
            return 0;
        }
        List<Path> present = presentSideFiles();
        // An outdated one must not hide that the other is damaged.
        OutdatedIndexException outdated = null;
        for (Path sideFile : present) {
            try {
                SideFile.openVerified(sideFile, file, settings).close();
            } catch (OutdatedIndexException e) {
                outdated = e;
            } catch (IOException e) {
                throw HDTException.of(sideFile, "cannot check", e);
            }
        }
        if (outdated != null) {
            throw outdated;
        }
        return present.size();
    }

    private List<Path> presentSideFiles() {
        return Stream.concat(Stream.of(preferredSideFile()), Stream.ofNullable(entry().find(cachedSideFileName())))
                .filter(Files::exists)
                .toList();
    }

    private Path preferredSideFile() {
        Path chosen = settings.indexDirectory();
        return chosen != null
                ? new IndexFolder(chosen, path).sideFile(settings.kind())
                : path.resolveSibling(path.getFileName() + settings.kind().extension);
    }

    /** Found on demand, since most openings never look at the cache. */
    private CacheEntry entry() {
        if (entry == null) {
            entry = new Cache(settings.cacheDirectory()).entry(path);
        }
        return entry;
    }

    private Path cachedSideFile() {
        return entry().folder().resolve(cachedSideFileName());
    }

    private String cachedSideFileName() {
        return "index" + settings.kind().extension;
    }

    private static String copyName(HDTFile file) {
        return COPY_PREFIX + Long.toHexString(file.revision()) + ".hdt";
    }
}
