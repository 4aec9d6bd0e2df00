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
import java.util.Optional;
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
    private final Cache cache;

    StoreOpener(Path path, IndexSettings settings) {
        this.path = path;
        this.settings = settings;
        cache = new Cache(settings.cacheDirectory());
    }

    HDTStore open() {
        HDTFile file = HDTStore.openFile(path, settings);
        HDTStore store = null;
        try {
            store = reuse(file, false);
            if (store == null) {
                store = build(file);
            }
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
                sideFile = tryOpen(cachedSideFile(), file, explain);
            }
            if (sideFile != null) {
                return new HDTStore(path, file.header(), file, sideFile);
            }
        }
        try {
            return Files.exists(copyOf(file)) ? openCopy(copyOf(file), file.header()) : null;
        } catch (HDTException e) {
            LOG.warn("Rewriting a damaged copy: {}", e.getMessage());
            return null;
        }
    }

    private @Nullable SideFile tryOpen(Path sideFile, HDTFile file, boolean explain) {
        try {
            return Files.exists(sideFile) ? SideFile.open(sideFile, file, settings.kind()) : null;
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
        Path target = preferredSideFile();
        BuildLock lock = file.isSearchable() ? tryLock(target) : null;
        if (lock == null) {
            cache.create(path);
            target = cachedSideFile();
            lock = new BuildLock(target);
        }
        try {
            HDTStore builtMeanwhile = reuse(file, true);
            return builtMeanwhile != null ? builtMeanwhile : build(file, target);
        } finally {
            lock.close();
        }
    }

    /** Returns null if the file's own folder is read-only. A folder that the user chose must work. */
    private @Nullable BuildLock tryLock(Path target) throws IOException {
        Path chosen = settings.indexDirectory();
        if (chosen != null) {
            Files.createDirectories(chosen);
            return new BuildLock(target);
        }
        try {
            return Files.isDirectory(target) ? null : new BuildLock(target);
        } catch (FileSystemException e) {
            LOG.info("Cannot write {}; using the cache folder {}", target, settings.cacheDirectory());
            return null;
        }
    }

    private HDTStore build(HDTFile file, Path target) throws IOException {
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
        return rewrite(file, String.valueOf(irregularity.get().finding().getMessage()));
    }

    private HDTStore rewrite(HDTFile file, String reason) throws IOException {
        LOG.info("Rewriting into the cache, once: {}", reason);
        cache.deleteOutdated(path, COPY_PREFIX);
        try (RegularCopy copy = new RegularCopy(copyOf(file), settings.progress())) {
            copy.add(file, false);
            copy.write();
        }
        return openCopy(copyOf(file), file.header());
    }

    private HDTStore openCopy(Path copy, HDTHeader header) throws IOException {
        HDTFile file = HDTFile.open(copy);
        try {
            Path target = copy.resolveSibling(copy.getFileName() + settings.kind().extension);
            SideFile sideFile = tryOpen(target, file, true);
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
        for (Path sideFile : List.of(preferredSideFile(), cachedSideFile())) {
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
        List<Path> present = List.of(preferredSideFile(), cachedSideFile()).stream()
                .filter(Files::exists)
                .toList();
        for (Path sideFile : present) {
            try {
                SideFile.verify(sideFile, file, settings.kind());
            } catch (IOException e) {
                throw HDTException.of(sideFile, "cannot read", e);
            }
        }
        return present.size();
    }

    private Path preferredSideFile() {
        String name = path.getFileName() + settings.kind().extension;
        Path chosen = settings.indexDirectory();
        return chosen != null ? chosen.resolve(name) : path.resolveSibling(name);
    }

    private Path cachedSideFile() {
        return cache.entry(path).resolve("index" + settings.kind().extension);
    }

    private Path copyOf(HDTFile file) {
        return cache.entry(path).resolve(COPY_PREFIX + Long.toHexString(file.revision()) + ".hdt");
    }
}
