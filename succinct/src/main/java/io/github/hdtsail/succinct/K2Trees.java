package io.github.hdtsail.succinct;

/**
 * Sparse square bit matrices of one size, each as a k²-tree (Brisaboa, Ladra and Navarro, 2009). A node splits its
 * square into k² parts, with a bit for each that says whether it holds a one; only those are split further. k is 4 on
 * the first five levels, and on further ones while that costs little space; below it is 2. The leaves are squares of 8 by
 * 8 cells, stored as {@link DirectCodes} into a vocabulary with the most frequent first.
 *
 * <p>The trees share their levels and their vocabulary, so that a matrix costs 16 bits of its own. The parts of a square
 * are in Z-order. {@link K2TreesWriter} writes them; {@link K2Cursor} reads rows, columns and ranges.
 *
 * <p>Space: about 4.5 bits a node, so from a few bits for each one of a clustered matrix to {@code 2.2 log2(cells /
 * ones)} for a random one. Time: one rank a level for a cell, and about the square root of the ones for a row.
 */
public final class K2Trees {
    static final int LEAF_SHIFT = 3;
    static final int WIDE_LEVELS = 5;

    /** The most rows or columns, as a power of two. */
    static final int MAX_SIDE_SHIFT = 54;

    /** The largest number of bits of a row or column that {@link #zOrder} takes. */
    public static final int Z_ORDER_BITS = 31;

    final K2Level[] levels;

    /** For each level, the logarithm of the side of its nodes' children. */
    final int[] childShifts;

    private final long count;
    private final long side;
    private final DirectCodes leaves;
    private final PackedInts vocabulary;

    private K2Trees(ByteReader in) {
        count = in.readBounded(PackedInts.MAX_SIZE, "the number of trees");
        levels = new K2Level[(int) in.readBounded(MAX_SIDE_SHIFT, "the number of levels")];
        childShifts = new int[levels.length];
        for (int level = 0; level < levels.length; level++) {
            levels[level] = new K2Level(in);
        }
        int shift = LEAF_SHIFT;
        for (int level = levels.length - 1; level >= 0; level--) {
            childShifts[level] = shift;
            shift += levels[level].sideShift;
        }
        if (levels.length == 0 || shift > MAX_SIDE_SHIFT) {
            throw in.malformed(levels.length + " levels cannot make a side of 2^" + shift);
        }
        side = 1L << shift;
        leaves = DirectCodes.read(in);
        vocabulary = PackedInts.read(in);
    }

    /** Reads what a {@link K2TreesWriter} wrote. */
    public static K2Trees read(ByteReader in) {
        return new K2Trees(in);
    }

    /** Returns the {@link #side()} of matrices that were written for that many rows and columns. */
    public static long sideFor(long minSide) {
        return 1L << Math.max(PackedInts.widthOf(Math.max(minSide, 1) - 1), LEAF_SHIFT + 2);
    }

    /** Returns the key by which cells sort in Z-order: the bits of both numbers in turn, the row's first. */
    public static long zOrder(long row, long column) {
        return spread(row) << 1 | spread(column);
    }

    /** Returns the row of a {@link #zOrder} key. */
    public static long rowOf(long key) {
        return columnOf(key >>> 1);
    }

    /** Returns the column of a {@link #zOrder} key. */
    public static long columnOf(long key) {
        long bits = key & 0x5555555555555555L;
        bits = (bits | bits >>> 1) & 0x3333333333333333L;
        bits = (bits | bits >>> 2) & 0x0F0F0F0F0F0F0F0FL;
        bits = (bits | bits >>> 4) & 0x00FF00FF00FF00FFL;
        bits = (bits | bits >>> 8) & 0x0000FFFF0000FFFFL;
        return (bits | bits >>> 16) & 0xFFFFFFFFL;
    }

    private static long spread(long value) {
        long bits = (value | value << 16) & 0x0000FFFF0000FFFFL;
        bits = (bits | bits << 8) & 0x00FF00FF00FF00FFL;
        bits = (bits | bits << 4) & 0x0F0F0F0F0F0F0F0FL;
        bits = (bits | bits << 2) & 0x3333333333333333L;
        return (bits | bits << 1) & 0x5555555555555555L;
    }

    /** Returns which child of a node holds a cell, given the sides of the node's children and of the node itself. */
    static int childAt(long row, long column, int childShift, int sideShift) {
        int mask = (1 << sideShift) - 1;
        return (int) zOrder(row >>> childShift & mask, column >>> childShift & mask);
    }

    /** Returns the number of matrices. */
    public long count() {
        return count;
    }

    /** Returns the number of rows and of columns, which is a power of two. */
    public long side() {
        return side;
    }

    /** Tells whether a cell is one. Any numbers may be asked for. */
    public boolean get(long tree, long row, long column) {
        if (tree < 0 || tree >= count || (row | column) < 0 || (row | column) >= side) {
            return false;
        }
        long number = tree;
        for (int depth = 0; depth < levels.length; depth++) {
            K2Level level = levels[depth];
            long node = level.node(number);
            int child = childAt(row, column, childShifts[depth], level.sideShift);
            if ((node >>> child & 1) == 0) {
                return false;
            }
            number = K2Level.child(node, 1 << child);
        }
        return (vocabulary.get(leaves.get(number)) >>> cellBit(row, column) & 1) != 0;
    }

    /** Returns a cursor that reads row by row, or column by column. */
    public K2Cursor cursor(boolean byRows) {
        return new K2Cursor(this, byRows);
    }

    /** Gets the cells of so many leaves, a byte for each row, and returns them all ORed together. */
    long getLeaves(long[] numbers, long[] cells, int length) {
        leaves.get(numbers, cells, length);
        long all = 0;
        for (int i = 0; i < length; i++) {
            cells[i] = vocabulary.get(cells[i]);
            all |= cells[i];
        }
        return all;
    }

    static int cellBit(long row, long column) {
        return (int) ((row & 7) << LEAF_SHIFT | (column & 7));
    }
}
