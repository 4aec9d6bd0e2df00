package io.github.hdtsail.succinct;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A mutable array of non-negative integers off the heap, zero at first, for building structures larger than the heap.
 * It takes four or eight bytes an entry in a temporary file, and constant time an access. Threads may write different
 * entries at once; none may touch the array during or after {@link #close()}.
 */
public final class ScratchArray implements AutoCloseable {
    private static final int CHUNK_BITS = ByteSource.DEFAULT_CHUNK_BITS;
    private static final int CHUNK_MASK = (1 << CHUNK_BITS) - 1;
    private static final int IN_MEMORY_BYTES = 1 << 16;
    private static final long MAX_NARROW = 0xFFFFFFFFL;

    private final @Nullable Mapping mapping;
    private final MappedByteBuffer[] chunks;
    private final long length;
    private final boolean wide;

    /** Creates an array of {@code length} entries from 0 to {@code maxValue}, with its file in the directory. */
    public ScratchArray(Path directory, long length, long maxValue) throws IOException {
        this.length = length;
        wide = maxValue > MAX_NARROW;
        long size = offset(length);
        if (size <= IN_MEMORY_BYTES) {
            mapping = null;
            chunks = new MappedByteBuffer[] {(MappedByteBuffer) ByteBuffer.allocateDirect((int) size)};
            return;
        }
        try (FileChannel channel = ScratchFile.openChannel(directory)) {
            // Not a sparse file: a full disk must fail here, and not as a fault in the middle of a write.
            OutputStream out = ScratchFile.output(channel, directory);
            byte[] zeros = new byte[4 * IN_MEMORY_BYTES];
            for (long done = 0; done < size; done += zeros.length) {
                out.write(zeros);
            }
            mapping = Mapping.of(channel, MapMode.READ_WRITE, size, CHUNK_BITS);
        }
        chunks = mapping.chunks();
    }

    /** Returns the number of entries. */
    public long length() {
        return length;
    }

    /** Returns an entry. */
    public long get(long index) {
        assert index < length;
        long at = offset(index);
        MappedByteBuffer chunk = chunks[(int) (at >>> CHUNK_BITS)];
        return wide ? chunk.getLong((int) at & CHUNK_MASK) : chunk.getInt((int) at & CHUNK_MASK) & MAX_NARROW;
    }

    /** Sets an entry. */
    public void set(long index, long value) {
        assert index < length && (wide || value <= MAX_NARROW);
        long at = offset(index);
        MappedByteBuffer chunk = chunks[(int) (at >>> CHUNK_BITS)];
        if (wide) {
            chunk.putLong((int) at & CHUNK_MASK, value);
        } else {
            chunk.putInt((int) at & CHUNK_MASK, (int) value);
        }
    }

    /** Adds to an entry, not atomically, and returns what it was before. */
    public long getAndAdd(long index, long delta) {
        long value = get(index);
        set(index, value + delta);
        return value;
    }

    /** Replaces each entry by the sum of those before it: the step of a counting sort from counts to places. */
    public void prefixSum() {
        long sum = 0;
        for (long i = 0; i < length; i++) {
            long count = get(i);
            set(i, sum);
            sum += count;
        }
    }

    /** Writes the entries as {@link PackedInts} of a width that holds them all. */
    public void writeTo(ByteSink out, int width) throws IOException {
        PackedInts.Writer entries = PackedInts.write(out, length, width);
        for (long i = 0; i < length; i++) {
            entries.add(get(i));
        }
        entries.finish();
    }

    private long offset(long index) {
        return index << (wide ? 3 : 2);
    }

    @Override
    public void close() {
        if (mapping != null) {
            mapping.close();
        }
    }
}
