package io.github.hdtsail.succinct;

import java.util.Arrays;

/**
 * Reads the ones of a matrix of {@link K2Trees} in order, a <i>line</i> at a time: by rows, or by columns. A range is
 * read by {@link #nextLine} from its first line on, and {@link #seek} within each.
 *
 * <p>For each level it keeps the nodes that the current line crosses. Neighbouring lines share the upper ones, so reading
 * lines in order visits each node a constant number of times. Heap: 16 bytes for each of those nodes. For one thread.
 */
public final class K2Cursor {
    /** What is returned when there is no further line or one. */
    public static final long END = Long.MAX_VALUE;

    private static final long NO_BAND = -1;
    private static final int LEAF_SIDE = 1 << K2Trees.LEAF_SHIFT;

    /** Gathers the lowest bit of each byte into the highest byte. */
    private static final long GATHER_COLUMN = 0x0102040810204080L;

    private final K2Trees trees;
    private final boolean byRows;
    private final int leafDepth;

    /** For each depth, each {@link K2Level#node} or leaf's cells, and their offsets along the line. */
    private final long[][] nodes;

    private final long[][] offsets;

    private final int[] lengths;

    /** For each depth, which band of lines those nodes are of. */
    private final long[] bands;

    /** For each part across the line of a node with k = 4, the children in that part. */
    private final int[] wideMasks = new int[4];

    /** The cells of all current leaves, ORed together. */
    private long allCells;

    /** The numbers of the nodes that are about to be read. */
    private long[] numbers = new long[LEAF_SIDE];

    private long openTree = -1;
    private int lineInLeaf;
    private int at;
    private int end;
    private int pending;
    private long pendingOffset;

    K2Cursor(K2Trees trees, boolean byRows) {
        this.trees = trees;
        this.byRows = byRows;
        leafDepth = trees.levels.length;
        nodes = new long[leafDepth + 1][LEAF_SIDE];
        offsets = new long[leafDepth + 1][LEAF_SIDE];
        lengths = new int[leafDepth + 1];
        bands = new long[leafDepth + 1];
        for (int child = 0; child < 16; child++) {
            wideMasks[(int) (byRows ? K2Trees.rowOf(child) : K2Trees.columnOf(child))] |= 1 << child;
        }
    }

    /** Turns to a matrix, which may be any number. */
    public void open(long tree) {
        if (tree != openTree) {
            openTree = tree;
            numbers[0] = tree;
            lengths[0] = tree >= 0 && tree < trees.count() ? 1 : 0;
            decode(0);
            Arrays.fill(bands, NO_BAND);
        }
        leaveLine();
    }

    private void leaveLine() {
        at = 0;
        end = 0;
        pending = 0;
    }

    /** Moves to the start of a line, which may be any number, and tells whether it has a one. */
    public boolean moveTo(long line) {
        leaveLine();
        if (line < 0 || line >= trees.side() || lengths[0] == 0 || descend(line) < leafDepth) {
            return false;
        }
        lineInLeaf = (int) line & (LEAF_SIDE - 1);
        end = cells(allCells) == 0 ? 0 : lengths[leafDepth];
        return end > 0;
    }

    /** Moves to the start of the first line from this one on that has a one, and returns it, or {@link #END}. */
    public long nextLine(long from) {
        for (long line = Math.max(from, 0); line < trees.side() && lengths[0] > 0; ) {
            int depth = descend(line);
            if (depth < leafDepth) {
                line = (line | Words.lowMask(trees.childShifts[depth])) + 1;
            } else if (moveTo(line)) {
                return line;
            } else {
                line++;
            }
        }
        leaveLine();
        return END;
    }

    /** Finds the nodes that a line crosses, and returns the last depth at which there are any. */
    private int descend(long line) {
        for (int depth = 0; depth < leafDepth; depth++) {
            long band = line >>> trees.childShifts[depth];
            if (bands[depth + 1] != band) {
                bands[depth + 1] = band;
                expand(depth, (int) band & ((1 << trees.levels[depth].sideShift) - 1));
            }
            if (lengths[depth + 1] == 0) {
                return depth;
            }
        }
        return leafDepth;
    }

    /**
     * Finds the nodes below a depth in one part of it. Listing and decoding them are two loops without branches on the
     * data, so that the processor overlaps the cache misses.
     */
    private void expand(int depth, int part) {
        boolean narrow = trees.levels[depth].sideShift == 1;
        int mask = narrow ? (byRows ? 0b0011 << (2 * part) : 0b0101 << part) : wideMasks[part];
        int most = lengths[depth] << trees.levels[depth].sideShift;
        if (most > Math.min(numbers.length, offsets[depth + 1].length)) {
            // Counting costs less than clearing memory that is not needed. A missing last child takes a place too.
            int needed = countChildren(depth, mask) + 1;
            numbers = withRoom(numbers, needed);
            offsets[depth + 1] = withRoom(offsets[depth + 1], needed);
        }
        lengths[depth + 1] = listChildren(depth, mask);
        decode(depth + 1);
    }

    private int countChildren(int depth, int mask) {
        long[] parents = nodes[depth];
        int count = 0;
        for (int i = 0; i < lengths[depth]; i++) {
            count += Integer.bitCount((int) parents[i] & mask);
        }
        return count;
    }

    private static long[] withRoom(long[] array, int length) {
        return length <= array.length ? array : new long[Math.max(length, 2 * array.length)];
    }

    /** Lists the children with the two or four bits of a mask, and returns how many exist. */
    private int listChildren(int depth, int mask) {
        int first = Integer.lowestOneBit(mask);
        int second = Integer.lowestOneBit(mask - first);
        int third = Integer.lowestOneBit(mask - first - second);
        int fourth = mask - first - second - third;
        long step = 1L << trees.childShifts[depth];
        long[] parents = nodes[depth];
        long[] parentOffsets = offsets[depth];
        long[] childOffsets = offsets[depth + 1];
        int length = 0;
        for (int i = 0, count = lengths[depth]; i < count; i++) {
            long node = parents[i];
            long offset = parentOffsets[i];
            length = list(node, first, offset, childOffsets, length);
            length = list(node, second, offset + step, childOffsets, length);
            if (third != 0) {
                length = list(node, third, offset + 2 * step, childOffsets, length);
                length = list(node, fourth, offset + 3 * step, childOffsets, length);
            }
        }
        return length;
    }

    /** Writes a child in any case, and moves on from it if it exists: whether it does is a coin toss. */
    private int list(long node, int childBit, long offset, long[] childOffsets, int length) {
        numbers[length] = K2Level.child(node, childBit);
        childOffsets[length] = offset;
        return length + Integer.bitCount((int) node & childBit);
    }

    /** Reads a depth's nodes, whose numbers have just been listed. */
    private void decode(int depth) {
        int length = lengths[depth];
        nodes[depth] = withRoom(nodes[depth], length);
        if (depth < leafDepth) {
            trees.levels[depth].getNodes(numbers, nodes[depth], length);
        } else {
            allCells = trees.getLeaves(numbers, nodes[depth], length);
        }
    }

    /** Returns a leaf's eight cells on the current line. */
    private int cells(long leaf) {
        return byRows
                ? (int) (leaf >>> (lineInLeaf << K2Trees.LEAF_SHIFT)) & 0xFF
                : (int) (((leaf >>> lineInLeaf & Words.LOW_BITS) * GATHER_COLUMN) >>> (Long.SIZE - LEAF_SIDE));
    }

    /** Returns the offset of the line's next one, or {@link #END}. */
    public long next() {
        for (long[] leaves = nodes[leafDepth]; pending == 0; at++) {
            if (at == end) {
                return END;
            }
            pending = cells(leaves[at]);
            pendingOffset = offsets[leafDepth][at];
        }
        long offset = pendingOffset + Integer.numberOfTrailingZeros(pending);
        pending &= pending - 1;
        return offset;
    }

    /** Skips the line's ones before an offset. It never moves backwards. */
    public void seek(long offset) {
        if (pending == 0 || offset - pendingOffset >= LEAF_SIDE) {
            long[] starts = offsets[leafDepth];
            for (int high = end; at < high; ) {
                int middle = (at + high) >>> 1;
                if (starts[middle] + LEAF_SIDE <= offset) {
                    at = middle + 1;
                } else {
                    high = middle;
                }
            }
            pending = at == end ? 0 : cells(nodes[leafDepth][at]);
            pendingOffset = at == end ? offset : starts[at];
            at = Math.min(at + 1, end);
        }
        pending &= offset > pendingOffset ? -1 << (offset - pendingOffset) : -1;
    }

    /** Returns the number of the line's ones that have not been read. */
    public long remaining() {
        long count = Integer.bitCount(pending);
        for (int i = at; i < end; i++) {
            count += Integer.bitCount(cells(nodes[leafDepth][i]));
        }
        return count;
    }
}
