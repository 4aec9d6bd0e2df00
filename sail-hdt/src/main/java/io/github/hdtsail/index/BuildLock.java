package io.github.hdtsail.index;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import io.github.hdtsail.format.AtomicOutput;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lets one thread of one process build a derived file while the others wait for it. Such files appear by an atomic
 * rename, so two builders at once, as on a file system without locks, only waste work.
 *
 * <p>The lock is that of an empty file, {@code TARGET.lock}, which its holder deletes before letting go. A waiter may
 * thus win a file that has no name any more, while a newcomer locks a new one. So a lock counts only once the name is
 * seen to still lead to the locked file.
 */
final class BuildLock implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(BuildLock.class);
    private static final long POLL_MILLIS = 20;

    /** File locks belong to the process, so its threads take turns before they ask for one. */
    private static final Set<Path> TURNS = ConcurrentHashMap.newKeySet();

    private final Path lockFile;
    private @Nullable FileChannel locked;

    /** The same file, opened again by name. It stays open, since closing any channel to a file drops its locks. */
    private @Nullable FileChannel witness;

    private BuildLock(Path lockFile) {
        this.lockFile = lockFile;
    }

    /**
     * Waits for the right to build the target, and frees the space that a killed builder took. Fails if the folder
     * cannot be written.
     */
    static BuildLock acquire(Path target) throws IOException {
        BuildLock lock = new BuildLock(realLockFile(target));
        lock.take(true);
        AtomicOutput.deleteLeftovers(target);
        return lock;
    }

    /** Returns the right to build the target, or null if someone else has it. */
    static @Nullable BuildLock tryAcquire(Path target) throws IOException {
        BuildLock lock = new BuildLock(realLockFile(target));
        return lock.take(false) ? lock : null;
    }

    /** Tells whether someone is building the target, or was killed while doing so. */
    static boolean exists(Path target) {
        return Files.exists(lockFile(target), NOFOLLOW_LINKS);
    }

    /** Deletes what a killed builder of the target left, if that is allowed. Without one it costs a system call. */
    static void clearAbandoned(Path target) {
        try (BuildLock lock = exists(target) ? tryAcquire(target) : null) {
            if (lock != null) {
                AtomicOutput.deleteLeftovers(target);
            }
        } catch (IOException e) {
            LOG.debug("Cannot clear the leftovers of {}", target, e);
        }
    }

    private static Path lockFile(Path target) {
        return target.resolveSibling(target.getFileName() + ".lock");
    }

    private static Path realLockFile(Path target) throws IOException {
        Path folder = target.toAbsolutePath().resolveSibling(".").toRealPath();
        return folder.resolve(lockFile(target).getFileName());
    }

    private boolean take(boolean wait) throws IOException {
        while (!TURNS.add(lockFile)) {
            if (!wait) {
                return false;
            }
            pause();
        }
        boolean taken = false;
        try {
            taken = lockByName(wait);
            return taken;
        } finally {
            if (!taken) {
                release();
            }
        }
    }

    private boolean lockByName(boolean wait) throws IOException {
        while (true) {
            if (Files.isSymbolicLink(lockFile)) {
                throw new FileSystemException(lockFile.toString(), null, "a link is in the place of the lock file");
            }
            FileChannel channel = FileChannel.open(lockFile, CREATE, WRITE, NOFOLLOW_LINKS);
            locked = channel;
            Attempt attempt = attempt(channel);
            while (attempt == Attempt.HELD_ELSEWHERE || attempt == Attempt.HELD_IN_THIS_PROCESS) {
                if (!wait) {
                    return false;
                }
                pause();
                attempt = attempt(channel);
            }
            if (attempt == Attempt.UNSUPPORTED || stillHasItsName()) {
                return true;
            }
            closeChannels();
        }
    }

    /** Java cannot compare a channel with a path, but it does know which files the process has locked. */
    private boolean stillHasItsName() throws IOException {
        try {
            witness = FileChannel.open(lockFile, WRITE, NOFOLLOW_LINKS);
            return attempt(witness) == Attempt.HELD_IN_THIS_PROCESS;
        } catch (NoSuchFileException deleted) {
            return false;
        }
    }

    private enum Attempt {
        LOCKED,
        HELD_ELSEWHERE,
        HELD_IN_THIS_PROCESS,
        UNSUPPORTED
    }

    private Attempt attempt(FileChannel channel) {
        try {
            return channel.tryLock() != null ? Attempt.LOCKED : Attempt.HELD_ELSEWHERE;
        } catch (OverlappingFileLockException e) {
            return Attempt.HELD_IN_THIS_PROCESS;
        } catch (IOException e) {
            LOG.debug("Cannot lock {}; building without the lock", lockFile, e);
            return Attempt.UNSUPPORTED;
        }
    }

    private static void pause() throws InterruptedIOException {
        try {
            Thread.sleep(POLL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for another builder");
        }
    }

    @Override
    public void close() throws IOException {
        try {
            Files.deleteIfExists(lockFile);
        } catch (IOException e) {
            LOG.debug("Cannot delete {}; the next builder will use it again", lockFile, e);
        } finally {
            release();
        }
    }

    private void release() throws IOException {
        try {
            closeChannels();
        } finally {
            TURNS.remove(lockFile);
        }
    }

    @SuppressWarnings("try") // the resources are only there to be closed
    private void closeChannels() throws IOException {
        try (FileChannel second = witness;
                FileChannel first = locked) {
            witness = null;
            locked = null;
        }
    }
}
