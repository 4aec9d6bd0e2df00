package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ChannelOutput;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A file that appears under its name whole, or not at all. It is written beside its target under a temporary name, and
 * renamed by {@link #commit()}; closing without that deletes it. The writer holds a lock on it, which is how the next
 * writer tells the leftovers of a killed process from work in progress.
 */
@InternalUseOnly
public final class AtomicOutput implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(AtomicOutput.class);
    private static final String SUFFIX = ".hdtsail-tmp";

    /** By file name. Probing one of our own files would release its lock: POSIX locks belong to the process. */
    private static final Map<String, Path> IN_PROGRESS = new ConcurrentHashMap<>();

    private final Path target;
    private final Path temporary;
    private final FileChannel channel;

    /** Starts a file that will replace the target. */
    public AtomicOutput(Path target) throws IOException {
        this.target = target.toAbsolutePath();
        deleteLeftovers(target);
        Path candidate;
        FileChannel created;
        do {
            candidate = this.target.resolveSibling(prefix(target)
                    + Long.toHexString(ThreadLocalRandom.current().nextLong())
                    + SUFFIX);
            created = createLocked(candidate);
        } while (created == null);
        temporary = candidate;
        channel = created;
    }

    /** Returns null if another process took the file for a leftover, in the moment before it was locked. */
    private static @Nullable FileChannel createLocked(Path file) throws IOException {
        IN_PROGRESS.put(name(file), file);
        FileChannel created;
        try {
            created = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (IOException | RuntimeException e) {
            IN_PROGRESS.remove(name(file));
            throw e;
        }
        try {
            if (tryLock(created) && Files.exists(file)) {
                return created;
            }
        } catch (IOException e) {
            LOG.debug("Cannot lock {}; writing it without the lock", file, e);
            return created;
        }
        discard(file, created);
        return null;
    }

    /** Deletes what this process has not committed. For a program's shutdown hook. */
    public static void abandonAll() {
        for (Path temporary : IN_PROGRESS.values()) {
            try {
                Files.deleteIfExists(temporary);
            } catch (IOException e) {
                LOG.debug("Cannot delete {}", temporary, e);
            }
        }
    }

    /** Deletes what killed writers of a target have left, as far as that is allowed. */
    public static void deleteLeftovers(Path target) {
        Path folder = target.toAbsolutePath().resolveSibling(".");
        try (DirectoryStream<Path> siblings = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
            for (Path sibling : siblings) {
                if (name(sibling).startsWith(prefix(target))) {
                    deleteIfAbandoned(sibling);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            LOG.debug("Cannot clear the leftovers of {}", target, e);
        }
    }

    /** Deletes a temporary file, if that is allowed and nobody is writing it. */
    public static void deleteIfAbandoned(Path file) {
        if (IN_PROGRESS.containsKey(name(file)) || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (FileChannel probe = FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            if (tryLock(probe)) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            LOG.debug("Cannot delete {}", file, e);
        }
    }

    private static boolean tryLock(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private static String prefix(Path target) {
        return "." + name(target) + ".";
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** Returns an unbuffered stream to the file. A failure, such as a full disk, names the target. */
    public OutputStream stream() {
        return new ChannelOutput(channel, target, "");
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
        discard(temporary, channel);
    }

    private static void discard(Path file, FileChannel channel) throws IOException {
        try (channel) {
            Files.deleteIfExists(file);
        } finally {
            IN_PROGRESS.remove(name(file));
        }
    }
}
