package io.github.hdtsail.index;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.github.hdtsail.format.AtomicOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The folder in the {@link Cache} for one file or one set of files, which its file {@code source} lists.
 *
 * <p>Writing and deleting take the entry's {@linkplain #lock() lock}. Reading does not: a file that is mapped outlives
 * its name, and a reader who comes too late makes it again. Only regular files with the names that HDTSail gives are
 * ever counted or deleted.
 */
@InternalUseOnly
public final class CacheEntry {
    private static final Logger LOG = LoggerFactory.getLogger(CacheEntry.class);
    private static final String DERIVED = "((copy|unpacked|union)-[0-9a-f-]+\\.hdt|index)(\\.(foq|k2)(\\.lock)?)?";
    private static final Pattern OWN_FILE =
            Pattern.compile("source|" + DERIVED + "|\\..+\\.hdtsail-tmp|\\.hdtsail-scratch.*");

    /** Each failed attempt means that another process removed the folder within microseconds of its making. */
    private static final int MAX_ATTEMPTS = 100;

    private final Cache cache;
    private final Path folder;
    private final Path sourceList;
    private final List<Path> sources;

    /** What an entry holds. Its sources are unknown, and so empty, if its maker was killed early. */
    public record Summary(List<SourceFile> sources, int files, long bytes) {
        /** Tells whether nothing that the entry holds can be used again. */
        public boolean isObsolete() {
            return sources.isEmpty() || sources.stream().anyMatch(source -> source.isGone() || source.isChanged());
        }
    }

    CacheEntry(Cache cache, Path folder, List<Path> sources) {
        this.cache = cache;
        this.folder = folder;
        this.sources = sources;
        sourceList = folder.resolve("source");
    }

    public Path folder() {
        return folder;
    }

    /** Returns a file of the entry, or null if it is missing or someone else could have put it there. */
    @Nullable
    Path find(String name) {
        Path file = folder.resolve(name);
        if (!Files.exists(file)) {
            return null;
        }
        try {
            requirePrivate();
        } catch (IOException e) {
            LOG.debug("Ignoring {}", file, e);
            return null;
        }
        clearAbandoned();
        return file;
    }

    private void clearAbandoned() {
        try (BuildLock lock = BuildLock.exists(sourceList) ? BuildLock.tryAcquire(sourceList) : null) {
            if (lock != null) {
                deleteLeftovers();
            }
        } catch (IOException e) {
            LOG.debug("Cannot clear the leftovers in {}", folder, e);
        }
    }

    /**
     * Makes room by pruning the cache, creates the entry if need be, and waits for the right to write to it.
     *
     * @throws IOException also if the cache or the entry is not private to the user
     */
    BuildLock lock() throws IOException {
        PrivateFolder.create(cache.directory());
        cache.prune();
        BuildLock lock = createAndLock();
        try {
            List<SourceFile> current = new ArrayList<>();
            for (Path source : sources) {
                current.add(SourceFile.of(source));
            }
            deleteLeftovers();
            if (!current.equals(SourceFile.read(sourceList))) {
                deleteOutdated("");
                SourceFile.write(sourceList, current);
            }
            return lock;
        } catch (IOException | RuntimeException | Error e) {
            lock.close();
            throw e;
        }
    }

    private BuildLock createAndLock() throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                PrivateFolder.create(folder);
                requirePrivate();
                return BuildLock.acquire(sourceList);
            } catch (NoSuchFileException removedMeanwhile) {
                if (attempt == MAX_ATTEMPTS) {
                    throw removedMeanwhile;
                }
            }
        }
    }

    private void requirePrivate() throws IOException {
        PrivateFolder.require(cache.directory());
        PrivateFolder.require(folder, NOFOLLOW_LINKS);
    }

    /** Deletes the files of one kind, before a new one is made. The caller holds the lock. */
    void deleteOutdated(String prefix) throws IOException {
        for (Path file : ownFiles()) {
            if (name(file).startsWith(prefix)) {
                deleteOwn(file);
            }
        }
    }

    /** A union's side file is built under a lock of its own, so work in progress is told by its locks here too. */
    private void deleteLeftovers() throws IOException {
        for (Path file : ownFiles()) {
            if (isTransient(file)) {
                deleteOwn(file);
            }
        }
    }

    private static void deleteOwn(Path file) throws IOException {
        String name = name(file);
        if (name.endsWith(".lock")) {
            BuildLock.clearAbandoned(file.resolveSibling(name.substring(0, name.lastIndexOf('.'))));
        } else if (isTransient(file)) {
            AtomicOutput.deleteIfAbandoned(file);
        } else {
            Files.deleteIfExists(file);
        }
    }

    private static boolean isTransient(Path file) {
        return name(file).startsWith(".") || name(file).endsWith(".lock");
    }

    /**
     * Looks at the entry without changing it.
     *
     * @throws IOException also if it is not private to the user
     */
    public Summary summary() throws IOException {
        try {
            requirePrivate();
            List<Path> files = ownFiles();
            long bytes =
                    files.stream().mapToLong(file -> file.toFile().length()).sum();
            return new Summary(SourceFile.read(sourceList), files.size(), bytes);
        } catch (NoSuchFileException removedMeanwhile) {
            return new Summary(List.of(), 0, 0);
        }
    }

    /**
     * Deletes what HDTSail put into the entry, and the folder if that was all.
     *
     * @return false, with nothing deleted, if the entry is being written
     * @throws IOException also if it is not private to the user
     */
    public boolean delete() throws IOException {
        return delete(false);
    }

    /** Deletes the entry if it is obsolete, and else its leftovers. An entry in good order is not even locked. */
    void prune() throws IOException {
        if (summary().isObsolete()
                || BuildLock.exists(sourceList)
                || ownFiles().stream().anyMatch(CacheEntry::isTransient)) {
            delete(true);
        }
    }

    private boolean delete(boolean onlyIfObsolete) throws IOException {
        try {
            requirePrivate();
            try (BuildLock lock = BuildLock.tryAcquire(sourceList)) {
                if (lock == null) {
                    return false;
                }
                if (onlyIfObsolete && !summary().isObsolete()) {
                    deleteLeftovers();
                    return false;
                }
                deleteOutdated("");
            }
            Files.delete(folder);
        } catch (NoSuchFileException | DirectoryNotEmptyException e) {
            LOG.debug("{} is gone already, in use again, or holds files of others", folder, e);
        }
        return true;
    }

    /** Lists all but the entry's own lock file, each copy before its side files. */
    private List<Path> ownFiles() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> OWN_FILE.matcher(name(file)).matches())
                    .filter(file -> Files.isRegularFile(file, NOFOLLOW_LINKS))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
