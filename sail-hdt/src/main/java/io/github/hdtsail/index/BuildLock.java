package io.github.hdtsail.index;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lets one thread of one process build a derived file while the others wait for it. It only saves work: such files
 * appear by an atomic rename, so two builders at once, as on a file system without locks, are still correct.
 */
final class BuildLock implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(BuildLock.class);
    private static final long POLL_MILLIS = 20;

    /** File locks belong to the process, so its threads take turns before they ask for one. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path lockFile;
    private final FileChannel channel;

    /** Waits for the right to build the target. Fails if its folder cannot be written. */
    BuildLock(Path target) throws IOException {
        lockFile = target.toAbsolutePath().normalize().resolveSibling(target.getFileName() + ".lock");
        while (!HELD.add(lockFile)) {
            pause();
        }
        try {
            channel = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException | RuntimeException e) {
            HELD.remove(lockFile);
            throw e;
        }
        try {
            while (!tryLock()) {
                pause();
            }
        } catch (InterruptedIOException e) {
            channel.close();
            HELD.remove(lockFile);
            throw e;
        }
    }

    private boolean tryLock() {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByAnotherClassLoader) {
            return false;
        } catch (IOException e) {
            LOG.debug("Cannot lock {}; building without the lock", lockFile, e);
            return true;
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
        try (channel) {
            Files.deleteIfExists(lockFile);
        } finally {
            HELD.remove(lockFile);
        }
    }
}
