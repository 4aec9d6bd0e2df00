package io.github.hdtsail.succinct;

import java.io.IOException;

/**
 * An array of integers of one width from 0 to 64 bits, low bit first, without padding.
 *
 * <p>Space: {@code ceil(size * width / 8)} bytes. Time: one unaligned read an entry, two above 57 bits.
 */
public final class PackedInts {
    /** An entry starts up to seven bits into the word read for it. */
    private static final int MAX_WIDTH_IN_ONE_READ = Long.SIZE - 7;

    /** Keeps bit offsets within a long. */
    public static final long MAX_SIZE = 1L << 56;

    private final ByteSource data;
    private final long size;
    private final int width;
    private final long mask;

    /** Wraps the entries alone, as a {@link Writer} writes them. Bits after the last entry are ignored. */
    public PackedInts(ByteSource data, long size, int width) {
        if (width < 0 || width > Long.SIZE || size < 0 || size > MAX_SIZE || byteCount(size, width) > data.size()) {
            throw new IllegalArgumentException(size + " entries of " + width + " bits in " + data.size() + " bytes");
        }
        this.data = data;
        this.size = size;
        this.width = width;
        mask = Words.lowMask(width);
    }

    /** Starts an array that {@link #read} reads. Exactly {@code size} entries must be added to the writer. */
    public static Writer write(ByteSink out, long size, int width) throws IOException {
        out.writeLong(size);
        out.writeLong(width);
        return new Writer(out, width);
    }

    /** Reads what {@link #write} or {@link #writeTo} wrote. */
    public static PackedInts read(ByteReader in) {
        long size = in.readBounded(MAX_SIZE, "the number of entries");
        int width = (int) in.readBounded(Long.SIZE, "the width");
        return new PackedInts(in.slice(byteCount(size, width)), size, width);
    }

    /**
     * Reads an array that must have {@code size} entries, just wide enough for {@code max}.
     *
     * @throws MalformedBytesException if it has another shape
     */
    public static PackedInts read(ByteReader in, long size, long max) {
        PackedInts array = read(in);
        in.expect(array.size, size, "the number of entries");
        in.expect(array.width, widthOf(max), "the width");
        return array;
    }

    /** Returns the number of bits that the values from 0 to {@code max} need. */
    public static int widthOf(long max) {
        return Long.SIZE - Long.numberOfLeadingZeros(max);
    }

    /** Returns the number of bytes that the entries take. */
    public static long byteCount(long size, int width) {
        return (size * width + 7) >>> 3;
    }

    /** Writes a copy that {@link #read} reads. */
    public void writeTo(ByteSink out) throws IOException {
        write(out, size, width);
        out.write(data.slice(0, byteCount(size, width)));
    }

    /** Returns the number of entries. */
    public long size() {
        return size;
    }

    /** Returns the bits an entry takes. */
    public int width() {
        return width;
    }

    /** Returns an entry. */
    public long get(long index) {
        assert index >= 0 && index < size : index + " of " + size;
        long bit = index * width;
        long word = data.getLong(bit >>> 3) >>> (bit & 7);
        return (width > MAX_WIDTH_IN_ONE_READ ? word | ninthByte(bit) : word) & mask;
    }

    private long ninthByte(long bit) {
        int shift = (int) bit & 7;
        return shift + width > Long.SIZE ? (long) data.getByte((bit >>> 3) + Long.BYTES) << -shift : 0;
    }

    /** Decodes {@code count} entries from {@code from} on to {@code target[offset...]}. */
    public void get(long from, long[] target, int offset, int count) {
        assert from >= 0 && from + count <= size;
        int end = offset + count;
        int i = offset;
        if (2 * width <= MAX_WIDTH_IN_ONE_READ) {
            for (long bit = from * width; i + 1 < end; i += 2, bit += 2L * width) {
                long word = data.getLong(bit >>> 3) >>> (bit & 7);
                target[i] = word & mask;
                target[i + 1] = word >>> width & mask;
            }
        }
        for (; i < end; i++) {
            target[i] = get(from + (i - offset));
        }
    }

    /**
     * Returns the first index from {@code from} up to {@code to} whose entry is at least {@code value}, or {@code to}.
     * Those entries must ascend and be below 2^63.
     */
    public long lowerBound(long from, long to, long value) {
        if (from >= to) {
            return to;
        }
        long base = from;
        // Without a branch on the data, which a processor would mispredict half of the time.
        for (long length = to - from; length > 1; ) {
            long half = length >>> 1;
            base += half & (get(base + half - 1) - value) >> 63;
            length -= half;
        }
        return base + ((get(base) - value) >>> 63);
    }

    /** Like {@link #lowerBound}, in time logarithmic in the distance from {@code from} to the result. */
    public long gallop(long from, long to, long value) {
        long low = from;
        for (long step = 1; low + step <= to; step <<= 2) {
            if (get(low + step - 1) >= value) {
                return lowerBound(low, low + step - 1, value);
            }
            low += step;
        }
        return lowerBound(low, to, value);
    }

    /** Packs entries into a sink. */
    public static final class Writer {
        private final ByteSink out;
        private final int width;
        private long word;
        private int used;
        private long count;

        /** Writes the entries alone, without their number and width. */
        public Writer(ByteSink out, int width) {
            if (width < 0 || width > Long.SIZE) {
                throw new IllegalArgumentException("the width must be 0 to 64, not " + width);
            }
            this.out = out;
            this.width = width;
        }

        /** Appends an entry, which must fit the width. */
        public void add(long value) throws IOException {
            if (widthOf(value) > width) {
                throw new IllegalArgumentException(value + " does not fit in " + width + " bits");
            }
            word |= value << used;
            used += width;
            if (used >= Long.SIZE) {
                out.writeLong(word);
                used -= Long.SIZE;
                word = used == 0 ? 0 : value >>> (width - used);
            }
            count++;
        }

        /** Returns the number of entries added. */
        public long count() {
            return count;
        }

        /** Writes the last word, cut to the bytes it needs. */
        public void finish() throws IOException {
            out.writeLowBytes(word, (used + 7) >>> 3);
            word = 0;
            used = 0;
        }
    }
}
