package io.github.hdtsail.query;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;

/**
 * Collects rows with their sort keys, and sorts them by RDF4J's order of values. If only the first are wanted, it drops
 * the others whenever it has grown to several times that many, and refuses rows that cannot be among them.
 *
 * <p>The distinct values of the first key are ranked once; later keys are looked at only on ties. Rows with equal keys
 * are sorted by their IDs, so that the pages of one order fit together whichever thread read what.
 */
final class SortBuffer implements Consumer<Batch> {
    private static final int GROWTH_BEFORE_CUT = 4;
    private static final int MIN_ROWS_BEFORE_CUT = 256;
    private static final int MAX_REFUSED_ENTRIES = 4096;
    private static final int CHECK_MASK = (1 << 10) - 1;
    private static final int NO_THRESHOLD = -1;

    private final long slots;
    private final long top;
    private final long maxRefused;
    private final Execution execution;
    private final SortKeys[] keys;
    private RowStore rows;

    /** The first key's entry of the last row that is wanted so far, once there are that many. */
    private int threshold = NO_THRESHOLD;

    /** The entries known to come after it, since comparing numbers or dates means parsing them. */
    private final BitSet refused = new BitSet();

    private int steps;

    SortBuffer(List<Sorted.Key> order, long slots, long top, Execution execution) {
        this.slots = slots;
        this.top = top;
        this.execution = execution;
        // Remembering refused values only saves time, so it takes a small share of the memory.
        maxRefused = Math.min(MAX_REFUSED_ENTRIES, execution.engine.memoryLimit() >> 12);
        keys = new SortKeys[order.size()];
        Arrays.setAll(
                keys, i -> new SortKeys(order.get(i), new Evaluator(order.get(i).expression(), execution), execution));
        rows = new RowStore(slots, execution.memory, SortKeys.PURPOSE);
    }

    RowStore rows() {
        return rows;
    }

    @Override
    public void accept(Batch batch) {
        for (int row = 0; row < batch.size; row++) {
            int first = keys[0].entry(batch, row);
            if (threshold != NO_THRESHOLD && (refused.get(first) || keys[0].compare(first, threshold) > 0)) {
                refused.set(first);
            } else {
                for (int key = 0; key < keys.length; key++) {
                    keys[key].addRow(key == 0 ? first : keys[key].entry(batch, row));
                }
                rows.add(batch, row);
            }
            boolean manyRows = rows.size() >= MIN_ROWS_BEFORE_CUT && rows.size() / GROWTH_BEFORE_CUT >= top;
            if (manyRows || (keys[0].entryCount() - maxRefused) / (2 * GROWTH_BEFORE_CUT) > top) {
                cut();
            }
        }
    }

    private void cut() {
        int[] order = sort();
        RowStore allRows = rows;
        SortKeys[] allKeys = keys.clone();
        rows = new RowStore(slots, execution.memory, SortKeys.PURPOSE);
        Arrays.setAll(keys, key -> allKeys[key].emptyCopy());
        takeOver(allRows, allKeys, order);
        threshold = order.length == top && top > 0 ? keys[0].entryOf(order.length - 1) : NO_THRESHOLD;
        refused.clear();
    }

    /** Takes over the rows of another thread's buffer. */
    void absorb(SortBuffer other) {
        takeOver(other.rows, other.keys, numbers(other.rows.size()));
    }

    private void takeOver(RowStore source, SortKeys[] sourceKeys, int[] wanted) {
        for (int row : wanted) {
            checkOften();
            rows.add(source, row);
            for (int key = 0; key < keys.length; key++) {
                keys[key].addRow(keys[key].entry(sourceKeys[key], row));
            }
        }
        source.release();
        Arrays.stream(sourceKeys).forEach(SortKeys::release);
    }

    /** Returns the numbers of the wanted rows, in order. */
    int[] sort() {
        int[] ranks = rankRows(keys[0]);
        int[] order = mergeSort(
                numbers(rows.size()), (a, b) -> ranks[a] != ranks[b] ? ranks[a] - ranks[b] : compareTied(a, b));
        return order.length <= top ? order : Arrays.copyOf(order, (int) top);
    }

    private int[] rankRows(SortKeys key) {
        BitSet inUse = new BitSet(key.entryCount());
        for (int row = 0; row < rows.size(); row++) {
            inUse.set(key.entryOf(row));
        }
        int[] order = mergeSort(inUse.stream().toArray(), key::compare);
        int[] rank = new int[key.entryCount()];
        for (int i = 1; i < order.length; i++) {
            checkOften();
            rank[order[i]] = rank[order[i - 1]] + (key.compare(order[i - 1], order[i]) == 0 ? 0 : 1);
        }
        int[] ranks = new int[rows.size()];
        Arrays.setAll(ranks, row -> rank[key.entryOf(row)]);
        return ranks;
    }

    private int compareTied(int a, int b) {
        int order = 0;
        for (int key = 1; order == 0 && key < keys.length; key++) {
            order = keys[key].compare(keys[key].entryOf(a), keys[key].entryOf(b));
        }
        for (int column = 0; order == 0 && column < rows.slots().length; column++) {
            order = Long.compare(rows.get(column, a), rows.get(column, b));
        }
        return order;
    }

    private static int[] numbers(int count) {
        int[] numbers = new int[count];
        Arrays.setAll(numbers, i -> i);
        return numbers;
    }

    /** The JDK's sort would box the numbers, and throw, as RDF4J's order is not total on all literals. */
    private int[] mergeSort(int[] numbers, IntBinaryOperator order) {
        int[] from = numbers;
        int[] to = new int[from.length];
        for (long run = 1; run < from.length; run *= 2) {
            for (long start = 0; start < from.length; start += 2 * run) {
                int middle = (int) Math.min(start + run, from.length);
                merge(from, (int) start, middle, (int) Math.min(start + 2 * run, from.length), to, order);
            }
            int[] sorted = to;
            to = from;
            from = sorted;
        }
        return from;
    }

    private void merge(int[] from, int start, int middle, int end, int[] to, IntBinaryOperator order) {
        // Rows often come from the index in order already.
        boolean inOrder = middle == end || (end - start > 2 && order.applyAsInt(from[middle - 1], from[middle]) <= 0);
        for (int left = start, right = middle, at = start; at < end; at++) {
            checkOften();
            boolean takeLeft =
                    right == end || (left < middle && (inOrder || order.applyAsInt(from[left], from[right]) <= 0));
            to[at] = from[takeLeft ? left++ : right++];
        }
    }

    private void checkOften() {
        if ((++steps & CHECK_MASK) == 0) {
            execution.check();
        }
    }
}
