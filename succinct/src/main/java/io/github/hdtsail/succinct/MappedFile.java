package io.github.hdtsail.succinct;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.Path;

/**
 * A whole file, mapped read-only. It takes address space, but no heap and no file descriptor.
 *
 * <p><b>Before Java 22, a read that races with or follows {@link #close()} can crash the JVM.</b> Close only once all
 * readers are done. If another process cuts the file short, reads past the new end give garbage, and most are
 * followed some time later by an {@link InternalError}. Replacing it by a rename is harmless.
 */
public final class MappedFile implements AutoCloseable {
    private final Mapping mapping;
    private final ByteSource bytes;

    MappedFile(FileChannel channel, int chunkBits) throws IOException {
        long size = channel.size();
        mapping = Mapping.of(channel, MapMode.READ_ONLY, size, chunkBits);
        bytes = new ByteSource(mapping.chunks(), chunkBits, 0, size);
    }

    /** Maps the file. */
    public static MappedFile open(Path file) throws IOException {
        return open(file, ByteSource.DEFAULT_CHUNK_BITS);
    }

    /** Maps the file in chunks of {@code 2^chunkBits} bytes; small chunks let small files test the boundaries. */
    public static MappedFile open(Path file, int chunkBits) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return new MappedFile(channel, chunkBits);
        }
    }

    /** Returns the file's bytes, valid until {@link #close()}. */
    public ByteSource bytes() {
        return bytes;
    }

    /** Unmaps the file. Further calls do nothing. */
    @Override
    public void close() {
        mapping.close();
    }
}
