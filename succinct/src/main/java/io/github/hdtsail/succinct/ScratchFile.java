package io.github.hdtsail.succinct;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Temporary bytes that are written once and then read at random. A few kilobytes stay in memory; more go to a file
 * that the operating system removes however the process ends. Heap use is constant.
 */
public final class ScratchFile implements Closeable {
    private final Path directory;
    private final ByteArrayOutputStream small = new ByteArrayOutputStream(0);
    private final ByteSink sink = new ByteSink(new Spill());
    private @Nullable FileChannel channel;
    private @Nullable MappedFile mapped;
    private @Nullable ByteSource bytes;

    public ScratchFile(Path directory) {
        this.directory = directory;
    }

    /** Opens a new file that disappears when the channel and all mappings of it are closed. */
    public static FileChannel openChannel(Path directory) throws IOException {
        return FileChannel.open(
                directory.resolve(".scratch-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong())),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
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
                writeFully(channel, ByteBuffer.wrap(small.toByteArray()));
            }
            writeFully(channel, ByteBuffer.wrap(data, offset, length));
        }
    }

    static void writeFully(FileChannel channel, ByteBuffer data) throws IOException {
        while (data.hasRemaining()) {
            channel.write(data);
        }
    }
}
