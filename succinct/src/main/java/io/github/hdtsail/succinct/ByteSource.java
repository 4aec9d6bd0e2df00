package io.github.hdtsail.succinct;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.MappedByteBuffer;
import java.util.Objects;
import java.util.zip.Checksum;

/**
 * Immutable little-endian bytes with {@code long} offsets: the one storage class under every structure.
 *
 * <p>The bytes lie in chunks that overlap by one word, so no word straddles two of them. Reads and slices take
 * constant time. Safe for any number of threads, as long as the {@link MappedFile} behind it is open.
 */
public final class ByteSource {
    /** Chunks of 1 GiB: the largest power of two that a buffer can hold together with the overlap. */
    public static final int DEFAULT_CHUNK_BITS = 30;

    static final int OVERLAP = Long.BYTES;
    private static final int COPY_BUFFER = 1 << 16;

    // Typed as mapped buffers, which have a single implementation, so that the JIT inlines reads without a type check.
    private final MappedByteBuffer[] chunks;
    private final int chunkBits;
    private final long base;
    private final long size;

    /** The chunk in which this source starts, from that start on. Most sources end in it too. */
    private final MappedByteBuffer head;

    private final long wordsInHead;

    ByteSource(MappedByteBuffer[] chunks, int chunkBits, long base, long size) {
        this.chunks = chunks;
        this.chunkBits = chunkBits;
        this.base = base;
        this.size = size;
        MappedByteBuffer first = chunk(base);
        head = first.slice(inChunk(base), first.limit() - inChunk(base));
        head.order(ByteOrder.LITTLE_ENDIAN);
        wordsInHead = Math.min(size, head.limit() - (Long.BYTES - 1));
    }

    /** Returns a source over a copy of the bytes, which the garbage collector frees. */
    public static ByteSource of(byte[] bytes) {
        return of(bytes, DEFAULT_CHUNK_BITS);
    }

    /** Like {@link #of(byte[])}, in chunks of {@code 2^chunkBits} bytes. */
    public static ByteSource of(byte[] bytes, int chunkBits) {
        MappedByteBuffer copy = (MappedByteBuffer) ByteBuffer.allocateDirect(bytes.length);
        copy.put(0, bytes);
        MappedByteBuffer[] chunks = new MappedByteBuffer[chunkCount(bytes.length, chunkBits)];
        for (int i = 0; i < chunks.length; i++) {
            chunks[i] = copy.slice(i << chunkBits, chunkLength(bytes.length, chunkBits, i));
            chunks[i].order(ByteOrder.LITTLE_ENDIAN);
        }
        return new ByteSource(chunks, chunkBits, 0, bytes.length);
    }

    /** Counts a chunk for the offset just past the end too, so that an empty slice can start there. */
    static int chunkCount(long size, int chunkBits) {
        if (chunkBits < 3 || chunkBits > DEFAULT_CHUNK_BITS) {
            throw new IllegalArgumentException("chunkBits must be 3 to " + DEFAULT_CHUNK_BITS + ", not " + chunkBits);
        }
        return Math.toIntExact((size >>> chunkBits) + 1);
    }

    static int chunkLength(long size, int chunkBits, int chunk) {
        return (int) Math.min((1L << chunkBits) + OVERLAP, size - ((long) chunk << chunkBits));
    }

    /** Returns the number of bytes. */
    public long size() {
        return size;
    }

    /** Returns a view of {@code length} bytes from {@code offset} on. */
    public ByteSource slice(long offset, long length) {
        Objects.checkFromIndexSize(offset, length, size);
        return new ByteSource(chunks, chunkBits, base + offset, length);
    }

    /** Returns the byte at {@code offset}, from 0 to 255. */
    public int getByte(long offset) {
        if (offset < wordsInHead) {
            return head.get((int) offset) & 0xFF;
        }
        long at = base + Objects.checkIndex(offset, size);
        return chunk(at).get(inChunk(at)) & 0xFF;
    }

    /**
     * Returns the eight bytes from {@code offset} on, which need not be aligned and may be as large as {@link #size()}.
     * Bytes past the end have unspecified values; the caller masks them.
     */
    public long getLong(long offset) {
        return offset < wordsInHead ? head.getLong((int) offset) : getLongOutsideHead(offset);
    }

    private long getLongOutsideHead(long offset) {
        long at = base + Objects.checkIndex(offset, size + 1);
        MappedByteBuffer chunk = chunk(at);
        int start = inChunk(at);
        if (start <= chunk.limit() - Long.BYTES) {
            return chunk.getLong(start);
        }
        long word = 0;
        for (int i = chunk.limit() - 1; i >= start; i--) {
            word = word << Byte.SIZE | (chunk.get(i) & 0xFF);
        }
        return word;
    }

    /** Copies {@code length} bytes from {@code offset} on to {@code target[targetOffset...]}. */
    public void copyTo(long offset, byte[] target, int targetOffset, int length) {
        Objects.checkFromIndexSize(offset, length, size);
        for (int done = 0; done < length; ) {
            long at = base + offset + done;
            MappedByteBuffer chunk = chunk(at);
            int step = Math.min(length - done, chunk.limit() - inChunk(at));
            chunk.get(inChunk(at), target, targetOffset + done, step);
            done += step;
        }
    }

    /** Feeds all bytes to the checksum, and returns its value. */
    public long checksum(Checksum checksum) {
        // Through the heap: the checksum intrinsics crash the JVM on a mapped file that has been cut short.
        byte[] buffer = new byte[(int) Math.min(size, COPY_BUFFER)];
        for (long done = 0; done < size; done += buffer.length) {
            int step = (int) Math.min(buffer.length, size - done);
            copyTo(done, buffer, 0, step);
            checksum.update(buffer, 0, step);
        }
        return checksum.getValue();
    }

    private MappedByteBuffer chunk(long at) {
        return chunks[(int) (at >>> chunkBits)];
    }

    private int inChunk(long at) {
        return (int) at & ((1 << chunkBits) - 1);
    }
}
