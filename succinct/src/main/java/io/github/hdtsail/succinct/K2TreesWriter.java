package io.github.hdtsail.succinct;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes {@link K2Trees} from their ones in sorted order. Each level goes to a temporary file as its nodes are completed,
 * so the heap holds only the counts of a bounded number of distinct leaves.
 */
public final class K2TreesWriter implements Closeable {
    /** Leaves that are first seen after so many others get a vocabulary entry each time. */
    private static final int MAX_RANKED_LEAVES = 1 << 16;

    private static final int CHUNK_BITS = 8;
    private static final int NARROW_BITS = 4;
    private static final int WIDE_BITS = 16;

    /** Further levels get k = 4, so that a line crosses fewer nodes, until they have added a sixteenth to the space. */
    private static final int SHARE_FOR_WIDENING = 16;

    private final long treeCount;
    private final long side;
    private final Path directory;
    private final int[] sideShifts;
    private final int[] childShifts;
    private final List<ScratchFile> files = new ArrayList<>();
    private final PackedInts.Writer[] levels;
    private final ScratchFile leaves;
    private final Map<Long, Long> frequencies = new HashMap<>();

    /** The bits of the nodes above the last one added, and the cells of its leaf. */
    private final int[] blocks;

    private long cells;
    private long tree = -1;
    private long row;
    private long column;

    /** Starts so many matrices, with at least so many rows and columns. */
    public K2TreesWriter(long treeCount, long minSide, Path scratchDirectory) {
        side = K2Trees.sideFor(minSide);
        int bits = Long.numberOfTrailingZeros(side) - K2Trees.LEAF_SHIFT;
        if (bits + K2Trees.LEAF_SHIFT > K2Trees.MAX_SIDE_SHIFT) {
            throw new IllegalArgumentException("a side of " + minSide + " is too long");
        }
        this.treeCount = treeCount;
        directory = scratchDirectory;
        int wide = Math.min(K2Trees.WIDE_LEVELS, bits / 2);
        sideShifts = new int[bits - wide];
        childShifts = new int[sideShifts.length];
        levels = new PackedInts.Writer[sideShifts.length];
        blocks = new int[sideShifts.length];
        for (int depth = 0, shift = bits + K2Trees.LEAF_SHIFT; depth < levels.length; depth++) {
            sideShifts[depth] = depth < wide ? 2 : 1;
            shift -= sideShifts[depth];
            childShifts[depth] = shift;
            files.add(new ScratchFile(directory));
            levels[depth] = new PackedInts.Writer(files.get(depth).sink(), 1 << (2 * sideShifts[depth]));
        }
        leaves = new ScratchFile(directory);
    }

    /** Sets a cell. Cells must come by matrix, and within one in {@linkplain K2Trees#zOrder Z-order}. */
    public void add(long newTree, long newRow, long newColumn) throws IOException {
        if (newTree < Math.max(tree, 0)
                || newTree >= treeCount
                || (newRow | newColumn) < 0
                || (newRow | newColumn) >= side) {
            throw new IllegalArgumentException(
                    "matrix %d cannot take (%d, %d) now".formatted(newTree, newRow, newColumn));
        }
        int parting = 0;
        while (newTree == tree
                && parting < levels.length
                && ((newRow ^ row) | (newColumn ^ column)) >>> childShifts[parting] == 0) {
            parting++;
        }
        if (newTree != tree) {
            completeTreesBefore(newTree);
        } else if (parting < levels.length) {
            completeBelow(parting);
        }
        for (int depth = parting; depth < levels.length; depth++) {
            int child = K2Trees.childAt(newRow, newColumn, childShifts[depth], sideShifts[depth]);
            if (blocks[depth] >>> child != 0) {
                throw new IllegalArgumentException("(%d, %d) is not in Z-order".formatted(newRow, newColumn));
            }
            blocks[depth] |= 1 << child;
        }
        cells |= 1L << K2Trees.cellBit(newRow, newColumn);
        row = newRow;
        column = newColumn;
    }

    private void completeTreesBefore(long next) throws IOException {
        if (tree >= 0) {
            completeBelow(-1);
        }
        while (levels[0].count() < next) {
            levels[0].add(0);
        }
        tree = next;
    }

    private void completeBelow(int parent) throws IOException {
        for (int depth = parent + 1; depth < levels.length; depth++) {
            levels[depth].add(blocks[depth]);
            blocks[depth] = 0;
        }
        leaves.sink().writeLong(cells);
        if (frequencies.size() < MAX_RANKED_LEAVES || frequencies.containsKey(cells)) {
            frequencies.merge(cells, 1L, Long::sum);
        }
        cells = 0;
    }

    /** Writes what {@link K2Trees#read} reads. Call it once. */
    public void writeTo(ByteSink out) throws IOException {
        completeTreesBefore(treeCount);
        out.writeLong(treeCount);
        for (PackedInts.Writer level : levels) {
            level.finish();
        }
        int firstNarrow =
                (int) Arrays.stream(sideShifts).filter(shift -> shift == 2).count();
        int pairs = pairsToWiden(firstNarrow);
        out.writeLong(levels.length - pairs);
        for (int depth = 0; depth < levels.length; depth++) {
            if (depth < firstNarrow || depth >= firstNarrow + 2 * pairs) {
                K2Level.write(sideShifts[depth], inWholeWords(files.get(depth)), out);
            } else if ((depth - firstNarrow) % 2 == 0) {
                writeAsOneLevel(blocksOf(depth), blocksOf(depth + 1), out);
            }
        }
        writeLeaves(out);
    }

    private int pairsToWiden(int firstNarrow) {
        long bits = leaves.sink().position() / Long.BYTES * CHUNK_BITS;
        for (int depth = 0; depth < levels.length; depth++) {
            bits += bitsOf(depth);
        }
        long spare = bits / SHARE_FOR_WIDENING;
        int pairs = 0;
        for (int depth = firstNarrow; depth + 1 < levels.length; depth += 2, pairs++) {
            spare -= levels[depth].count() * WIDE_BITS - bitsOf(depth) - bitsOf(depth + 1);
            if (spare < 0) {
                break;
            }
        }
        return pairs;
    }

    private long bitsOf(int depth) {
        return levels[depth].count() << (2 * sideShifts[depth]);
    }

    private PackedInts blocksOf(int depth) throws IOException {
        return new PackedInts(files.get(depth).bytes(), levels[depth].count(), NARROW_BITS);
    }

    /** In Z-order, the block of a node with k = 4 is the blocks of its four quarters in a row. */
    private void writeAsOneLevel(PackedInts upper, PackedInts lower, ByteSink out) throws IOException {
        try (ScratchFile wide = new ScratchFile(directory)) {
            for (long node = 0, child = 0; node < upper.size(); node++) {
                long block = 0;
                for (long quarters = upper.get(node); quarters != 0; quarters &= quarters - 1) {
                    block |= lower.get(child++) << (NARROW_BITS * Long.numberOfTrailingZeros(quarters));
                }
                wide.sink().writeLowBytes(block, WIDE_BITS / Byte.SIZE);
            }
            K2Level.write(2, inWholeWords(wide), out);
        }
    }

    private static ByteSource inWholeWords(ScratchFile blocks) throws IOException {
        ByteSink bits = blocks.sink();
        bits.writeLowBytes(0, (int) -bits.position() & (Long.BYTES - 1));
        return blocks.bytes();
    }

    private void writeLeaves(ByteSink out) throws IOException {
        List<Long> ranked = new ArrayList<>(frequencies.keySet());
        ranked.sort(Comparator.comparing((Long leaf) -> -frequencies.getOrDefault(leaf, 0L))
                .thenComparing(leaf -> leaf));
        Map<Long, Long> codes = new HashMap<>();
        try (ScratchFile vocabulary = new ScratchFile(directory);
                ScratchFile sequence = new ScratchFile(directory)) {
            for (long leaf : ranked) {
                codes.put(leaf, (long) codes.size());
                vocabulary.sink().writeLong(leaf);
            }
            ByteSource all = leaves.bytes();
            long entries = codes.size();
            for (long offset = 0; offset < all.size(); offset += Long.BYTES) {
                Long code = codes.get(all.getLong(offset));
                if (code == null) {
                    vocabulary.sink().writeLong(all.getLong(offset));
                }
                sequence.sink().writeLong(code != null ? code : entries++);
            }
            DirectCodes.write(
                    new PackedInts(sequence.bytes(), all.size() / Long.BYTES, Long.SIZE), CHUNK_BITS, directory, out);
            new PackedInts(vocabulary.bytes(), entries, Long.SIZE).writeTo(out);
        }
    }

    @Override
    public void close() throws IOException {
        try (leaves) {
            for (ScratchFile file : files) {
                file.close();
            }
        }
    }
}
