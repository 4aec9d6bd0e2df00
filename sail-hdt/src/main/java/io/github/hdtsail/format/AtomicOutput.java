package io.github.hdtsail.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A file that appears under its name whole, or not at all. It is written beside its target under a temporary name, and
 * renamed by {@link #commit()}; closing without that deletes it. The writer holds a lock on it, which is how the next
 * writer tells the leftovers of a killed process from work in progress.
 */
public final class AtomicOutput implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(AtomicOutput.class);
    private static final String SUFFIX = ".hdtsail-tmp";

    /** Probing one of our own files would release its lock: POSIX locks belong to the process. */
    private static final Set<Path> IN_PROGRESS = ConcurrentHashMap.newKeySet();

    private final Path target;
    private final Path temporary;
    private final FileChannel channel;

    /** Starts a file that will replace the target. */
    public AtomicOutput(Path target) throws IOException {
        this.target = target.toAbsolutePath();
        String prefix = "." + target.getFileName() + ".";
        temporary = this.target.resolveSibling(
                prefix + Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX);
        channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        IN_PROGRESS.add(temporary);
        try {
            channel.lock();
            deleteLeftovers(prefix);
        } catch (IOException e) {
            LOG.debug("Cannot clear leftovers of {}", target, e);
        }
    }

    /** Deletes what this process has not committed. For a program's shutdown hook. */
    public static void abandonAll() {
        for (Path temporary : IN_PROGRESS) {
            try {
                Files.deleteIfExists(temporary);
            } catch (IOException e) {
                LOG.debug("Cannot delete {}", temporary, e);
            }
        }
    }

    private void deleteLeftovers(String prefix) throws IOException {
        try (DirectoryStream<Path> siblings = Files.newDirectoryStream(temporary.getParent(), "*" + SUFFIX)) {
            for (Path sibling : siblings) {
                if (String.valueOf(sibling.getFileName()).startsWith(prefix)
                        && !IN_PROGRESS.contains(sibling)
                        && isAbandoned(sibling)) {
                    Files.deleteIfExists(sibling);
                }
            }
        }
    }

    private static boolean isAbandoned(Path file) throws IOException {
        try (FileChannel probe = FileChannel.open(file, StandardOpenOption.WRITE)) {
            return probe.tryLock() != null;
        } catch (OverlappingFileLockException heldByAnotherClassLoader) {
            return false;
        }
    }

    /** Returns an unbuffered stream to the file. It must not be closed. */
    public OutputStream stream() {
        return Channels.newOutputStream(channel);
    }

    /** Returns the temporary name. */
    public Path temporary() {
        return temporary;
    }

    /** Makes the bytes durable, and gives the file its name. */
    public void commit() throws IOException {
        channel.force(false);
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(temporary);
        } finally {
            IN_PROGRESS.remove(temporary);
        }
    }
}
