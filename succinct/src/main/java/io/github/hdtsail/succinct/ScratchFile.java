package io.github.hdtsail.succinct;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Temporary bytes that are written once and then read at random. A few kilobytes stay in memory; more go to a file
 * that the operating system removes however the process ends. Heap use is constant.
 */
public final class ScratchFile implements Closeable {
    private static final String NAME = ".hdtsail-scratch";

    private final Path directory;
    private final ByteArrayOutputStream small = new ByteArrayOutputStream(0);
    private final ByteSink sink = new ByteSink(new Spill());
    private @Nullable FileChannel channel;
    private @Nullable MappedFile mapped;
    private @Nullable ByteSource bytes;

    public ScratchFile(Path directory) {
        this.directory = directory;
    }

    /**
     * Opens a new file that disappears when the channel and all mappings of it are closed.
     *
     * <p>On Unix it has a name only between two system calls. A process that is killed just then leaves an empty file,
     * so all try the same name first, and whoever finds it taken removes it. That cannot harm a living owner.
     */
    public static FileChannel openChannel(Path directory) throws IOException {
        Path usual = directory.resolve(NAME);
        try {
            return create(usual);
        } catch (FileSystemException taken) {
            try {
                Files.deleteIfExists(usual);
            } catch (IOException notOurs) {
                taken.addSuppressed(notOurs);
            }
            return create(directory.resolve(
                    NAME + "-" + Long.toHexString(ThreadLocalRandom.current().nextLong())));
        }
    }

    private static FileChannel create(Path file) throws IOException {
        Set<StandardOpenOption> options = Set.of(
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        return file.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? FileChannel.open(
                        file,
                        options,
                        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
                : FileChannel.open(file, options);
    }

    /** Returns a stream to a channel that was opened in the directory. */
    static OutputStream output(FileChannel channel, Path directory) {
        return new ChannelOutput(channel, directory.toAbsolutePath().normalize(), " for temporary files");
    }

    /** Returns the place to write to, until {@link #bytes()} is called. */
    public ByteSink sink() {
        return sink;
    }

    /** Ends the writing, and returns what was written. It is valid until {@link #close()}. */
    public ByteSource bytes() throws IOException {
        if (bytes == null) {
            sink.flush();
            if (channel == null) {
                bytes = ByteSource.of(small.toByteArray());
            } else {
                mapped = new MappedFile(channel, ByteSource.DEFAULT_CHUNK_BITS);
                bytes = mapped.bytes();
            }
        }
        return bytes;
    }

    @Override
    public void close() throws IOException {
        if (mapped != null) {
            mapped.close();
        }
        if (channel != null) {
            channel.close();
        }
    }

    private final class Spill extends OutputStream {
        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] data, int offset, int length) throws IOException {
            if (channel == null) {
                if (small.size() + length <= ByteSink.BUFFER_SIZE / 2) {
                    small.write(data, offset, length);
                    return;
                }
                channel = openChannel(directory);
                small.writeTo(output(channel, directory));
            }
            output(channel, directory).write(data, offset, length);
        }
    }
}
