package io.github.hdtsail.succinct;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class K2TreesTest {
    /** Takes the Z-order keys of each matrix. */
    private static K2Trees of(List<TreeSet<Long>> matrices, long side) throws IOException {
        try (K2TreesWriter writer = new K2TreesWriter(matrices.size(), side, Written.SCRATCH)) {
            for (int tree = 0; tree < matrices.size(); tree++) {
                for (long key : matrices.get(tree)) {
                    writer.add(tree, K2Trees.rowOf(key), K2Trees.columnOf(key));
                }
            }
            return K2Trees.read(Written.reader(writer::writeTo));
        }
    }

    @Example
    void cellsOutOfOrderAreRefused() throws IOException {
        try (K2TreesWriter writer = new K2TreesWriter(1, 100, Written.SCRATCH)) {
            writer.add(0, 90, 90);
            assertThatThrownBy(() -> writer.add(0, 1, 1)).hasMessage("(1, 1) is not in Z-order");
        }
    }

    @Example
    void moreDistinctLeavesThanAreRanked() throws IOException {
        TreeSet<Long> keys = new TreeSet<>();
        new Random(1).longs(600_000, 0, 1 << 23).forEach(keys::add);
        K2Trees trees = of(List.of(keys), 1 << 12);
        for (long key = (1 << 23) - 20_000; key < 1 << 23; key++) {
            assertEquals(keys.contains(key), trees.get(0, K2Trees.rowOf(key), K2Trees.columnOf(key)));
        }
    }

    @Property(tries = 150, seed = "21")
    void agreesWithSetsOfCells(@ForAll @IntRange(max = 30) int sideBits, @ForAll boolean byRows, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        long side = 1 + random.nextLong(1L << sideBits);
        List<TreeSet<Long>> matrices = new ArrayList<>();
        for (int tree = random.nextInt(5); tree > 0; tree--) {
            TreeSet<Long> keys = new TreeSet<>();
            for (int i = random.nextInt(3) * random.nextInt(300); i > 0; i--) {
                keys.add(K2Trees.zOrder(
                        random.nextLong(side) >> random.nextInt(sideBits + 1),
                        random.nextLong(side) >> random.nextInt(sideBits + 1)));
            }
            matrices.add(keys);
        }
        check(of(matrices, side), matrices, byRows, random);
    }

    @Property(tries = 2, seed = "23")
    void denseLevelsAreWidenedAndSparseOnesAreNot(@ForAll boolean byRows) throws IOException {
        Random random = new Random(1);
        long side = 1 << 18;
        TreeSet<Long> dense = new TreeSet<>();
        random.longs(20_000, 0, 1 << 20).forEach(dense::add);
        K2Trees trees = of(List.of(dense), side);
        assertEquals("22222221", arities(trees));
        check(trees, List.of(dense), byRows, random);

        TreeSet<Long> sparse = new TreeSet<>();
        random.longs(1000, 0, side * side).forEach(sparse::add);
        assertEquals("2222211111", arities(of(List.of(sparse), side)));
    }

    /** Returns the logarithm of each level's k. */
    private static String arities(K2Trees trees) {
        return Stream.of(trees.levels).map(level -> "" + level.sideShift).collect(Collectors.joining());
    }

    private static void check(K2Trees trees, List<TreeSet<Long>> matrices, boolean byRows, Random random) {
        K2Cursor cursor = trees.cursor(byRows);
        for (int tree = -1; tree <= matrices.size(); tree++) {
            TreeMap<Long, TreeSet<Long>> lines = new TreeMap<>();
            TreeSet<Long> keys = tree < 0 || tree == matrices.size() ? new TreeSet<>() : matrices.get(tree);
            for (long key : keys) {
                long row = K2Trees.rowOf(key);
                long column = K2Trees.columnOf(key);
                lines.computeIfAbsent(byRows ? row : column, line -> new TreeSet<>())
                        .add(byRows ? column : row);
                assertEquals(true, trees.get(tree, row, column));
                assertEquals(keys.contains(K2Trees.zOrder(row, column + 1)), trees.get(tree, row, column + 1));
            }
            cursor.open(tree);
            checkLines(cursor, lines, random);
        }
    }

    private static void checkLines(K2Cursor cursor, TreeMap<Long, TreeSet<Long>> lines, Random random) {
        for (long from = 0; from != K2Cursor.END; ) {
            long line = cursor.nextLine(from);
            assertEquals(Objects.requireNonNullElse(lines.ceilingKey(from), K2Cursor.END), line);
            TreeSet<Long> rest = new TreeSet<>(lines.getOrDefault(line, new TreeSet<>()));
            for (long last = 0; last != K2Cursor.END; ) {
                long offset = last + random.nextInt(3) * random.nextInt(12) - 4;
                cursor.seek(offset);
                rest.headSet(offset).clear();
                assertEquals(rest.size(), cursor.remaining());
                last = cursor.next();
                assertEquals(Objects.requireNonNullElse(rest.pollFirst(), K2Cursor.END), last);
            }
            long other = random.nextInt(40) - 1;
            assertEquals(lines.containsKey(other), cursor.moveTo(other));
            from = line == K2Cursor.END ? line : line + 1;
        }
    }

    @Property(tries = 100, seed = "22")
    void directCodesReadBack(@ForAll @IntRange(min = 1, max = 63) int chunkBits, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        long[] values = random.longs(random.nextInt(300))
                .map(v -> v >>> (1 + random.nextInt(63)))
                .toArray();
        PackedInts packed = Written.packed(values, 63);
        DirectCodes codes =
                DirectCodes.read(Written.reader(out -> DirectCodes.write(packed, chunkBits, Written.SCRATCH, out)));
        assertEquals(values.length, codes.size());
        for (int i = 0; i < values.length; i++) {
            assertEquals(values[i], codes.get(i));
        }
        long[] indexes =
                values.length == 0 ? values : random.longs(50, 0, values.length).toArray();
        long[] got = new long[indexes.length];
        codes.get(indexes, got, indexes.length);
        assertArrayEquals(LongStream.of(indexes).map(i -> values[(int) i]).toArray(), got);
    }
}
