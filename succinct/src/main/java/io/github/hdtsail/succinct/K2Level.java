package io.github.hdtsail.succinct;

import java.io.IOException;

/**
 * One level of a {@link K2Trees}: a block of 4 or 16 bits for each node, with rank at the start of a block. Unlike a
 * {@link BitVector} it spends 12% on that and has no select, since these bits are most of the structure.
 */
final class K2Level {
    private static final int GROUP_SHIFT = 7;
    private static final int SUPER_SHIFT = 16;
    private static final int GROUP_COUNT_BITS = 16;

    private final ByteSource bits;
    private final ByteSource superCounts;
    private final ByteSource groupCounts;

    /** The logarithm of k. */
    final int sideShift;

    private final int blockShift;
    private final int blockMask;

    K2Level(ByteReader in) {
        sideShift = (int) in.readBounded(2, "the arity of a level");
        blockShift = 2 * sideShift;
        blockMask = (1 << (1 << blockShift)) - 1;
        bits = in.slice(in.readLong());
        long groups = ((bits.size() * Byte.SIZE) >>> GROUP_SHIFT) + 1;
        groupCounts = in.slice(groups * Short.BYTES);
        superCounts = in.slice((((bits.size() * Byte.SIZE) >>> SUPER_SHIFT) + 1) * Long.BYTES);
    }

    /** Writes blocks that have been padded to whole words. */
    static void write(int sideShift, ByteSource bits, ByteSink out) throws IOException {
        out.writeLong(sideShift);
        out.writeLong(bits.size());
        out.write(bits);
        writeCounts(bits, false, out);
        writeCounts(bits, true, out);
    }

    private static void writeCounts(ByteSource bits, boolean ofSupers, ByteSink out) throws IOException {
        long ones = 0;
        long beforeSuper = 0;
        for (long position = 0; position <= bits.size() * Byte.SIZE; position += Long.SIZE) {
            boolean startsSuper = (position & Words.lowMask(SUPER_SHIFT)) == 0;
            beforeSuper = startsSuper ? ones : beforeSuper;
            if (ofSupers && startsSuper) {
                out.writeLong(ones);
            } else if (!ofSupers && (position & Words.lowMask(GROUP_SHIFT)) == 0) {
                out.writeLowBytes(ones - beforeSuper, Short.BYTES);
            }
            ones += position < bits.size() * Byte.SIZE ? Long.bitCount(bits.getLong(position >>> 3)) : 0;
        }
    }

    /** Returns a node's bits, one for each child in Z-order. */
    int block(long node) {
        long position = node << blockShift;
        return (int) (bits.getLong(position >>> 6 << 3) >>> position) & blockMask;
    }

    /** Returns the number in the next level of a node's first child. */
    long firstChild(long node) {
        long position = node << blockShift;
        long group = position >>> GROUP_SHIFT;
        long inSecondWord = -(position >>> 6 & 1);
        return superCounts.getLong(position >>> SUPER_SHIFT << 3)
                + (groupCounts.getLong(group << 1) & Words.lowMask(GROUP_COUNT_BITS))
                + Long.bitCount(bits.getLong(group << 4) & inSecondWord)
                + Long.bitCount(bits.getLong(position >>> 6 << 3) & ((1L << position) - 1));
    }
}
