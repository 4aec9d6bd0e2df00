package io.github.hdtsail.succinct;

import java.io.IOException;

/**
 * Bits with rank and select. Positions and ranks count from 0: {@code rank1(p)} is the number of ones before position
 * p, and {@code select1(r)} is the position of the one with r ones before it, so {@code rank1(select1(r)) == r}.
 *
 * <p>The directory is stored apart from the bits, so it can index bits in a file that cannot be changed. Rank uses the
 * layout of Vigna's rank9: for each block of 512 bits the ones before it, and seven 9-bit counts within it. Select
 * keeps the position of every 2<sup>k</sup>-th one (or zero) and scans from there; where the next sample is far, it
 * searches the blocks in between.
 *
 * <p>Space: 25% on top of the bits, and log(size) bits a sample. Time: constant for rank; for select, constant where
 * the bits sought are dense, and logarithmic in the gap between two samples elsewhere.
 */
public final class BitVector {
    /** A sampling so sparse that it takes no space to speak of, for a kind of select that is seldom or never used. */
    public static final int SPARSE_SAMPLES = 20;

    private static final int BLOCK_SHIFT = 9;
    private static final int WORDS_IN_BLOCK = 8;
    private static final int BLOCK_ENTRY_BYTES = 2 * Long.BYTES;
    private static final int COUNT_BITS = 9;
    private static final int COUNT_MASK = (1 << COUNT_BITS) - 1;

    /** Scanning this many words costs about as much as a search of the blocks. */
    private static final int MAX_SCANNED_WORDS = 12;

    private final ByteSource bits;
    private final long size;
    private final long ones;
    private final ByteSource blocks;
    private final int oneShift;
    private final int zeroShift;
    private final PackedInts oneSamples;
    private final PackedInts zeroSamples;

    /** Joins bits with the directory that {@link #writeDirectory} wrote for them. */
    public BitVector(ByteSource bits, ByteReader directory) {
        this.bits = bits;
        size = directory.readBounded(bits.size() * Byte.SIZE, "the number of bits");
        blocks = directory.slice(((size >>> BLOCK_SHIFT) + 1) * BLOCK_ENTRY_BYTES);
        ones = directory.readBounded(size, "the number of ones");
        oneShift = (int) directory.readBounded(SPARSE_SAMPLES, "the sampling of ones");
        oneSamples = PackedInts.read(directory, sampleCount(ones, oneShift) + 1, size);
        zeroShift = (int) directory.readBounded(SPARSE_SAMPLES, "the sampling of zeros");
        zeroSamples = PackedInts.read(directory, sampleCount(size - ones, zeroShift) + 1, size);
    }

    /** Reads what {@link #write} wrote. */
    public static BitVector read(ByteReader in) {
        return new BitVector(in.slice(in.readLong()), in);
    }

    /** Writes the first {@code size} bits followed by their directory; see {@link #writeDirectory}. */
    public static void write(ByteSource bits, long size, int oneShift, int zeroShift, ByteSink out) throws IOException {
        long byteCount = PackedInts.byteCount(size, 1);
        out.writeLong(byteCount);
        out.write(bits.slice(0, byteCount));
        writeDirectory(bits, size, oneShift, zeroShift, out);
    }

    /**
     * Writes the directory of the first {@code size} bits, which lie low bit first, in constant memory.
     *
     * @param oneShift every {@code 2^oneShift}-th one is sampled; 4 to 6 is fast, {@link #SPARSE_SAMPLES} the most
     * @param zeroShift the same for zeros
     */
    public static void writeDirectory(ByteSource bits, long size, int oneShift, int zeroShift, ByteSink out)
            throws IOException {
        if (Math.min(oneShift, zeroShift) < 0 || Math.max(oneShift, zeroShift) > SPARSE_SAMPLES) {
            throw new IllegalArgumentException("a sampling must be 0 to " + SPARSE_SAMPLES);
        }
        out.writeLong(size);
        long ones = 0;
        for (long block = 0; block <= size >>> BLOCK_SHIFT; block++) {
            long counts = 0;
            long inBlock = 0;
            for (int i = 0; i < WORDS_IN_BLOCK; i++) {
                counts |= i == 0 ? 0 : inBlock << ((i - 1) * COUNT_BITS);
                inBlock += Long.bitCount(maskedWord(bits, size, block * WORDS_IN_BLOCK + i, 0));
            }
            out.writeLong(ones);
            out.writeLong(counts);
            ones += inBlock;
        }
        out.writeLong(ones);
        writeSamples(bits, size, 0, ones, oneShift, out);
        writeSamples(bits, size, -1L, size - ones, zeroShift, out);
    }

    /** The last sample is the size, so that every real one has a successor. */
    private static void writeSamples(ByteSource bits, long size, long flip, long total, int shift, ByteSink out)
            throws IOException {
        out.writeLong(shift);
        long count = sampleCount(total, shift);
        PackedInts.Writer samples = PackedInts.write(out, count + 1, PackedInts.widthOf(size));
        long seen = 0;
        for (long index = 0; samples.count() < count; index++) {
            long word = maskedWord(bits, size, index, flip);
            long through = seen + Long.bitCount(word);
            for (long rank = samples.count() << shift; rank < through; rank += 1L << shift) {
                samples.add(index * Long.SIZE + Words.select(word, (int) (rank - seen)));
            }
            seen = through;
        }
        samples.add(size);
        samples.finish();
    }

    private static long sampleCount(long total, int shift) {
        return (total + (1L << shift) - 1) >>> shift;
    }

    private static long maskedWord(ByteSource bits, long size, long index, long flip) {
        long valid = Math.min(size - index * Long.SIZE, Long.SIZE);
        return valid <= 0 ? 0 : (bits.getLong(index * Long.BYTES) ^ flip) & Words.lowMask((int) valid);
    }

    /** Returns the number of bits. */
    public long size() {
        return size;
    }

    /** Returns the number of ones. */
    public long ones() {
        return ones;
    }

    /** Tells whether the bit is one. */
    public boolean get(long position) {
        assert position >= 0 && position < size;
        return (bits.getByte(position >>> 3) >>> (position & 7) & 1) != 0;
    }

    /** Returns the 64 bits from position {@code 64 * index} on. Those past the end are unspecified. */
    public long word(long index) {
        return bits.getLong(index << 3);
    }

    /** Returns the number of ones before a position from 0 to the size. */
    public long rank1(long position) {
        assert position >= 0 && position <= size;
        long entry = (position >>> BLOCK_SHIFT) * BLOCK_ENTRY_BYTES;
        long index = position >>> 6;
        return blocks.getLong(entry)
                + onesBeforeWord(blocks.getLong(entry + Long.BYTES), (int) index & (WORDS_IN_BLOCK - 1))
                + Long.bitCount(word(index) & ((1L << position) - 1));
    }

    /** Returns the number of zeros before a position from 0 to the size. */
    public long rank0(long position) {
        return position - rank1(position);
    }

    /** The first word has no count of its own: it shifts by 63, to a bit that is always clear. */
    private static int onesBeforeWord(long counts, int wordInBlock) {
        return (int) (counts >>> (((wordInBlock - 1) & (WORDS_IN_BLOCK - 1)) * COUNT_BITS)) & COUNT_MASK;
    }

    /** Returns the position of the one that has {@code rank} ones before it, which must exist. */
    public long select1(long rank) {
        assert rank >= 0 && rank < ones : rank + " of " + ones;
        return select(rank, 0, oneSamples, oneShift);
    }

    /** Returns the position of the zero that has {@code rank} zeros before it, which must exist. */
    public long select0(long rank) {
        assert rank >= 0 && rank < size - ones;
        return select(rank, -1L, zeroSamples, zeroShift);
    }

    /** Returns {@code select1(rank)}, faster, given that it is the first one at or after {@code from}. */
    public long nextOne(long from, long rank) {
        long word = bits.getLong(from >>> 3) >>> (from & 7);
        return word != 0 ? from + Long.numberOfTrailingZeros(word) : nextDistantOne(from, rank);
    }

    private long nextDistantOne(long from, long rank) {
        long first = (from + Long.SIZE - Byte.SIZE) >>> 6;
        for (long index = first; index < first + MAX_SCANNED_WORDS / 2; index++) {
            long word = word(index) & (index == from >>> 6 ? -1L << from : -1L);
            if (word != 0) {
                return index * Long.SIZE + Long.numberOfTrailingZeros(word);
            }
        }
        return select1(rank);
    }

    /** Replaces {@code count} ascending ranks, of ones or of zeros, by their positions. Fast where they lie close. */
    public void selectAll(boolean ofOnes, long[] ranks, int offset, int count) {
        long flip = ofOnes ? 0 : -1L;
        long index = 0;
        long word = 0;
        long before = 0;
        for (int i = offset; i < offset + count; i++) {
            long rank = ranks[i];
            long through = before + Long.bitCount(word);
            for (int step = 0; i > offset && rank >= through && step < 2; step++) {
                word = word(++index) ^ flip;
                before = through;
                through += Long.bitCount(word);
            }
            if (rank < through) {
                ranks[i] = index * Long.SIZE + Words.select(word, (int) (rank - before));
            } else {
                long position = ofOnes ? select1(rank) : select0(rank);
                ranks[i] = position;
                index = position >>> 6;
                word = word(index) ^ flip;
                before = rank - Long.bitCount(word & ((1L << position) - 1));
            }
        }
    }

    /** Selects among the bits that are one once they are XORed with {@code flip}. */
    private long select(long rank, long flip, PackedInts samples, int shift) {
        long start = samples.get(rank >>> shift);
        int rest = (int) rank & ((1 << shift) - 1);
        long word = (bits.getLong(start >>> 3) ^ flip) >>> (start & 7);
        return rest < Long.bitCount(word)
                ? start + Words.select(word, rest)
                : selectBetween(start, samples.get((rank >>> shift) + 1), rank, rest, flip);
    }

    private long selectBetween(long start, long end, long rank, int ranksAfterStart, long flip) {
        if (end - start > MAX_SCANNED_WORDS * Long.SIZE) {
            return selectInBlocks(start >>> BLOCK_SHIFT, end >>> BLOCK_SHIFT, rank, flip);
        }
        long index = start >>> 6;
        long word = (word(index) ^ flip) & (-1L << start);
        int rest = ranksAfterStart;
        for (int count = Long.bitCount(word); rest >= count; count = Long.bitCount(word)) {
            rest -= count;
            word = word(++index) ^ flip;
        }
        return index * Long.SIZE + Words.select(word, rest);
    }

    private long selectInBlocks(long firstBlock, long lastBlock, long rank, long flip) {
        long block = firstBlock;
        for (long length = lastBlock - firstBlock + 1; length > 1; ) {
            long half = length >>> 1;
            block += half & (beforeBlock(block + half, flip) - rank - 1) >> 63;
            length -= half;
        }
        int rest = (int) (rank - beforeBlock(block, flip));
        long counts = blocks.getLong(block * BLOCK_ENTRY_BYTES + Long.BYTES);
        int inBlock = 0;
        for (int step = WORDS_IN_BLOCK / 2; step > 0; step >>= 1) {
            inBlock += step & (beforeWord(counts, inBlock + step, flip) - rest - 1) >> 31;
        }
        long index = block * WORDS_IN_BLOCK + inBlock;
        return index * Long.SIZE + Words.select(word(index) ^ flip, rest - beforeWord(counts, inBlock, flip));
    }

    private long beforeBlock(long block, long flip) {
        long count = blocks.getLong(block * BLOCK_ENTRY_BYTES);
        return flip == 0 ? count : (block << BLOCK_SHIFT) - count;
    }

    private static int beforeWord(long counts, int wordInBlock, long flip) {
        int count = onesBeforeWord(counts, wordInBlock);
        return flip == 0 ? count : wordInBlock * Long.SIZE - count;
    }
}
