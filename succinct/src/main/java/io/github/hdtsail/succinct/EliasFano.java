package io.github.hdtsail.succinct;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A non-decreasing sequence of non-negative integers (Elias 1974, Fano 1971). The low bits of each value are packed;
 * the rest is stored as gaps in unary.
 *
 * <p>Space: about {@code 3 + log2(max / size)} bits a value. Time: one select for {@link #get(long)}, two and a search
 * among the values with the same high bits for {@link #lowerBound}, and a few instructions a value in bulk.
 */
public final class EliasFano {
    private static final int SAMPLE_SHIFT = 7;

    private final PackedInts low;
    private final BitVector high;
    private final int lowWidth;

    private EliasFano(PackedInts low, BitVector high) {
        this.low = low;
        this.high = high;
        lowWidth = low.width();
    }

    /** Reads what a {@link Writer} wrote. */
    public static EliasFano read(ByteReader in) {
        EliasFano values = new EliasFano(PackedInts.read(in), BitVector.read(in));
        in.expect(values.size(), values.high.ones(), "the number of values");
        return values;
    }

    /** Returns the number of values. */
    public long size() {
        return low.size();
    }

    /** Returns the value at an index. */
    public long get(long index) {
        return (high.select1(index) - index) << lowWidth | low.get(index);
    }

    /** Decodes {@code count} values from {@code from} on to {@code target[offset...]}. */
    public void get(long from, long[] target, int offset, int count) {
        if (count == 0) {
            return;
        }
        low.get(from, target, offset, count);
        long position = high.select1(from);
        long wordIndex = position >>> 6;
        long word = high.word(wordIndex) & (-1L << position);
        for (int i = 0; i < count; i++) {
            if (word == 0) {
                wordIndex = high.nextOne((wordIndex + 1) * Long.SIZE, from + i) >>> 6;
                word = high.word(wordIndex);
            }
            target[offset + i] |= (wordIndex * Long.SIZE + Long.numberOfTrailingZeros(word) - from - i) << lowWidth;
            word &= word - 1;
        }
    }

    /** Returns the index of the first value that is at least {@code value}, or the size. */
    public long lowerBound(long value) {
        if (value <= 0) {
            return 0;
        }
        long bucket = value >>> lowWidth;
        long lastBucket = high.size() - high.ones();
        if (bucket > lastBucket) {
            return size();
        }
        long from = bucket == 0 ? 0 : high.select0(bucket - 1) - (bucket - 1);
        long to = bucket == lastBucket ? size() : high.select0(bucket) - bucket;
        return low.lowerBound(from, to, value & Words.lowMask(lowWidth));
    }

    /** Writes a sequence of known size and bound, in constant heap. */
    public static final class Writer implements Closeable {
        private final ByteSink out;
        private final long size;
        private final long max;
        private final int lowWidth;
        private final PackedInts.Writer low;
        private final ScratchFile highBits;
        private final BitWriter high;
        private long last;

        /** Starts a sequence of exactly {@code size} values from 0 to {@code max}. */
        public Writer(ByteSink out, long size, long max, Path scratchDirectory) throws IOException {
            this.out = out;
            this.size = size;
            this.max = max;
            lowWidth = Math.max(0, PackedInts.widthOf(max / Math.max(1, size)) - 1);
            low = PackedInts.write(out, size, lowWidth);
            highBits = new ScratchFile(scratchDirectory);
            high = new BitWriter(highBits.sink());
        }

        /** Appends a value that is not below the last one. */
        public void add(long value) throws IOException {
            if (value < last || value > max) {
                throw new IllegalArgumentException("the next value must be " + last + " to " + max + ", not " + value);
            }
            last = value;
            high.setNext((value >>> lowWidth) + low.count());
            low.add(value & Words.lowMask(lowWidth));
        }

        /** Completes the sequence. */
        public void finish() throws IOException {
            if (low.count() != size) {
                throw new IllegalStateException(size + " values announced, " + low.count() + " added");
            }
            low.finish();
            high.finish();
            BitVector.write(highBits.bytes(), high.size(), SAMPLE_SHIFT, SAMPLE_SHIFT, out);
        }

        @Override
        public void close() throws IOException {
            highBits.close();
        }
    }
}
