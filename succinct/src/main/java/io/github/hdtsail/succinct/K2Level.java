package io.github.hdtsail.succinct;

import java.io.IOException;

/**
 * One level of a {@link K2Trees}: a block of 4 or 16 bits for each node, with rank at the start of a block. Unlike a
 * {@link BitVector} it spends 12% on that and has no select, since these bits are most of the structure. It keeps
 * the ones before each superblock, and within that before the middle of each pair of words, so rank reads only one word.
 */
final class K2Level {
    private static final int GROUP_SHIFT = 7;
    private static final int SUPER_SHIFT = 16;
    private static final int GROUP_COUNT_BITS = 16;
    private static final int MAX_BLOCK_BITS = 16;

    private final ByteSource bits;
    private final ByteSource superCounts;
    private final ByteSource groupCounts;

    /** The logarithm of k. */
    final int sideShift;

    private final int blockShift;
    private final int blockMask;

    K2Level(ByteReader in) {
        sideShift = (int) in.readBounded(2, "the arity of a level");
        if (sideShift == 0) {
            throw in.malformed("a level does not split its nodes");
        }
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
            }
            ones += position < bits.size() * Byte.SIZE ? Long.bitCount(bits.getLong(position >>> 3)) : 0;
            if (!ofSupers && (position & Words.lowMask(GROUP_SHIFT)) == 0) {
                out.writeLowBytes(ones - beforeSuper, Short.BYTES);
            }
        }
    }

    /**
     * Returns a node: in the lowest 16 bits one for each of its children in Z-order, and above them the number of its
     * first child in the next level.
     */
    long node(long number) {
        long position = number << blockShift;
        long word = bits.getLong(position >>> 6 << 3);
        long beforeMiddle = superCounts.getLong(position >>> SUPER_SHIFT << 3)
                + (groupCounts.getLong(position >>> GROUP_SHIFT << 1) & Words.lowMask(GROUP_COUNT_BITS));
        // A group's first word ends at its middle, and the second one a whole word later.
        long beforeNextWord = beforeMiddle + (Long.bitCount(word) & -(position >>> 6 & 1));
        long fromNode = word >>> position;
        return (beforeNextWord - Long.bitCount(fromNode)) << MAX_BLOCK_BITS | (fromNode & blockMask);
    }

    /** Gets the {@link #node} of so many numbers. */
    void getNodes(long[] numbers, long[] nodes, int count) {
        for (int i = 0; i < count; i++) {
            nodes[i] = node(numbers[i]);
        }
    }

    /** Returns the number in the next level of the child that has this bit in a {@link #node}, if it exists. */
    static long child(long node, int childBit) {
        return (node >>> MAX_BLOCK_BITS) + Integer.bitCount((int) node & (childBit - 1));
    }
}
