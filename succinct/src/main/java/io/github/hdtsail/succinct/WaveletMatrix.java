package io.github.hdtsail.succinct;

import java.io.IOException;
import java.nio.file.Path;

/**
 * A sequence of integer symbols with access, rank and select: the pointerless form of the wavelet tree (Claude,
 * Navarro and Ordóñez, "The wavelet matrix", 2015). Each level holds one bit of every symbol, highest first, and the
 * next level lists the symbols stably sorted by that bit. Ranks count from 0, as in {@link BitVector}.
 *
 * <p>Space: about 1.4 times that of the packed symbols. Time: one rank or select for each bit of the symbol width.
 */
public final class WaveletMatrix {
    private static final int SAMPLE_SHIFT = 7;

    private final long size;
    private final BitVector[] levels;

    private WaveletMatrix(long size, BitVector[] levels) {
        this.size = size;
        this.levels = levels;
    }

    /** Writes the matrix of the symbols, which must be at most 63 bits wide, in constant heap. */
    public static void write(PackedInts symbols, Path scratchDirectory, ByteSink out) throws IOException {
        int width = symbols.width();
        if (width == Long.SIZE) {
            throw new IllegalArgumentException("symbols must be at most 63 bits wide");
        }
        out.writeLong(symbols.size());
        out.writeLong(width);
        try (ScratchArray even = new ScratchArray(scratchDirectory, symbols.size(), Words.lowMask(width));
                ScratchArray odd = new ScratchArray(scratchDirectory, symbols.size(), Words.lowMask(width))) {
            for (long i = 0; i < symbols.size(); i++) {
                even.set(i, symbols.get(i));
            }
            for (int level = 0; level < width; level++) {
                boolean isEven = level % 2 == 0;
                writeLevel(isEven ? even : odd, isEven ? odd : even, width - 1 - level, scratchDirectory, out);
            }
        }
    }

    private static void writeLevel(ScratchArray symbols, ScratchArray next, int bit, Path directory, ByteSink out)
            throws IOException {
        long zeros = 0;
        try (ScratchFile scratch = new ScratchFile(directory)) {
            BitWriter bits = new BitWriter(scratch.sink());
            for (long i = 0; i < symbols.length(); i++) {
                long value = symbols.get(i) >>> bit & 1;
                bits.add(value != 0);
                zeros += 1 - value;
            }
            bits.finish();
            BitVector.write(scratch.bytes(), bits.size(), SAMPLE_SHIFT, SAMPLE_SHIFT, out);
        }
        long[] places = {0, zeros};
        for (long i = 0; i < symbols.length(); i++) {
            long symbol = symbols.get(i);
            next.set(places[(int) (symbol >>> bit & 1)]++, symbol);
        }
    }

    /** Reads what {@link #write} wrote. */
    public static WaveletMatrix read(ByteReader in) {
        long size = in.readBounded(PackedInts.MAX_SIZE, "the number of symbols");
        BitVector[] levels = new BitVector[(int) in.readBounded(Long.SIZE - 1, "the symbol width")];
        for (int level = 0; level < levels.length; level++) {
            levels[level] = BitVector.read(in);
            in.expect(levels[level].size(), size, "the length of a level");
        }
        return new WaveletMatrix(size, levels);
    }

    /** Returns the number of symbols. */
    public long size() {
        return size;
    }

    /** Returns the symbol at a position. */
    public long get(long position) {
        long symbol = 0;
        long at = position;
        for (BitVector level : levels) {
            boolean bit = level.get(at);
            symbol = symbol << 1 | (bit ? 1 : 0);
            at = descend(level, bit, at);
        }
        return symbol;
    }

    /** Returns how often the symbol occurs before a position from 0 to the size. */
    public long rank(long symbol, long position) {
        return symbol >>> levels.length != 0 ? 0 : atBottom(symbol, position) - atBottom(symbol, 0);
    }

    /** Returns the position of the occurrence of the symbol that has {@code rank} before it, which must exist. */
    public long select(long symbol, long rank) {
        long at = atBottom(symbol, 0) + rank;
        for (int depth = levels.length - 1; depth >= 0; depth--) {
            BitVector level = levels[depth];
            at = bitAt(symbol, depth) ? level.select1(at - zeros(level)) : level.select0(at);
        }
        return at;
    }

    /**
     * Writes the positions of {@code count} occurrences, from the one of rank {@code fromRank} on, to {@code
     * target[offset...]}. They climb the levels together, which is several times faster than a select for each.
     */
    public void select(long symbol, long fromRank, long[] target, int offset, int count) {
        long first = atBottom(symbol, 0) + fromRank;
        for (int i = 0; i < count; i++) {
            target[offset + i] = first + i;
        }
        for (int depth = levels.length - 1; depth >= 0; depth--) {
            boolean bit = bitAt(symbol, depth);
            long skipped = bit ? zeros(levels[depth]) : 0;
            for (int i = offset; i < offset + count; i++) {
                target[i] -= skipped;
            }
            levels[depth].selectAll(bit, target, offset, count);
        }
    }

    /** Follows a position down the symbol's path, to below the last level, where equal symbols lie together. */
    private long atBottom(long symbol, long position) {
        long at = position;
        for (int depth = 0; depth < levels.length; depth++) {
            at = descend(levels[depth], bitAt(symbol, depth), at);
        }
        return at;
    }

    private boolean bitAt(long symbol, int depth) {
        return (symbol >>> (levels.length - 1 - depth) & 1) != 0;
    }

    private static long descend(BitVector level, boolean bit, long position) {
        return bit ? zeros(level) + level.rank1(position) : level.rank0(position);
    }

    private static long zeros(BitVector level) {
        return level.size() - level.ones();
    }
}
