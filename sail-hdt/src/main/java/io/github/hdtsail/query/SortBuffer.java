package io.github.hdtsail.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.algebra.evaluation.util.ValueComparator;
import org.jspecify.annotations.Nullable;

/**
 * Collects rows with their sort keys, and sorts them by RDF4J's order of values. If only the first are wanted, it drops
 * the others whenever it has grown to twice that many, and refuses rows that cannot be among them.
 *
 * <p>Rows with equal keys are sorted by their IDs, so that pages of one order fit together whichever thread read what.
 * Each distinct value of a key is ranked once, and the rows are then sorted on integers.
 */
final class SortBuffer implements Consumer<Batch> {
    private static final String PURPOSE = "ORDER BY";
    private static final int MIN_ROWS_BEFORE_CUT = 256;
    private static final int REFUSED_SLOTS = 256;
    private static final int CHECK_MASK = (1 << 10) - 1;

    /** References to a key's value, its rank, and the arrays of the sort. */
    private static final int BYTES_PER_KEY = 32;

    private final List<Sorted.Key> keys;
    private final Evaluator[] evaluators;
    private final long slots;
    private final long top;
    private final Execution execution;
    private final ValueComparator comparator = new ValueComparator();
    private RowStore rows;
    private List<Ranking> rankings;
    private long reserved;

    /** The first key of the last row that is wanted so far, once there are that many. */
    private @Nullable Value threshold;

    private boolean hasThreshold;

    /** Values that have fallen behind the threshold, since comparing numbers or dates means parsing them. */
    private final @Nullable Value[] refused = new Value[REFUSED_SLOTS];

    private int comparisons;

    SortBuffer(List<Sorted.Key> keys, long slots, long top, Execution execution) {
        this.keys = keys;
        this.slots = slots;
        this.top = top;
        this.execution = execution;
        evaluators = new Evaluator[keys.size()];
        Arrays.setAll(evaluators, i -> new Evaluator(keys.get(i).expression(), execution));
        rows = new RowStore(slots, execution.memory, PURPOSE);
        rankings = newRankings();
    }

    private List<Ranking> newRankings() {
        return keys.stream().map(key -> new Ranking()).toList();
    }

    RowStore rows() {
        return rows;
    }

    @Override
    public void accept(Batch batch) {
        for (int row = 0; row < batch.size; row++) {
            Value first = evaluators[0].value(batch, row);
            if (hasThreshold && isBehindThreshold(first)) {
                continue;
            }
            for (int key = 0; key < evaluators.length; key++) {
                rankings.get(key).add(key == 0 ? first : evaluators[key].value(batch, row));
            }
            rows.add(batch, row);
            if (rows.size() / 2 >= Math.max(top, MIN_ROWS_BEFORE_CUT / 2)) {
                cut();
            }
        }
    }

    private boolean isBehindThreshold(@Nullable Value value) {
        int slot = Objects.hashCode(value) & (REFUSED_SLOTS - 1);
        if (value != null && value.equals(refused[slot])) {
            return true;
        }
        int order = Objects.equals(value, threshold) ? 0 : comparator.compare(value, threshold);
        boolean behind = keys.get(0).ascending() ? order > 0 : order < 0;
        refused[slot] = behind ? value : refused[slot];
        return behind;
    }

    private void cut() {
        int[] order = sort();
        RowStore all = rows;
        List<Ranking> allRankings = rankings;
        execution.memory.reserve(-reserved, PURPOSE);
        reserved = 0;
        rows = new RowStore(slots, execution.memory, PURPOSE);
        rankings = newRankings();
        for (int row : order) {
            copy(all, allRankings, row);
        }
        all.release();
        hasThreshold = order.length > 0;
        threshold = hasThreshold ? rankings.get(0).valueOf(order.length - 1) : null;
    }

    /** Takes over the rows of another thread's buffer. */
    void absorb(SortBuffer other) {
        execution.memory.reserve(-other.reserved, PURPOSE);
        for (int row = 0; row < other.rows.size(); row++) {
            copy(other.rows, other.rankings, row);
            checkOften();
        }
        other.rows.release();
    }

    private void copy(RowStore source, List<Ranking> sourceRankings, int row) {
        rows.add(source, row);
        for (int key = 0; key < rankings.size(); key++) {
            rankings.get(key).add(sourceRankings.get(key).valueOf(row));
        }
    }

    /** Returns the numbers of the wanted rows, in order. */
    int[] sort() {
        int[][] ranks = new int[keys.size()][];
        Arrays.setAll(ranks, key -> rankings.get(key).ranksOfRows(keys.get(key).ascending()));
        int[] order = mergeSort(rows.size(), (a, b) -> {
            for (int[] rank : ranks) {
                if (rank[a] != rank[b]) {
                    return Integer.compare(rank[a], rank[b]);
                }
            }
            for (int column = 0; column < rows.slots().length; column++) {
                if (rows.get(column, a) != rows.get(column, b)) {
                    return Long.compare(rows.get(column, a), rows.get(column, b));
                }
            }
            return 0;
        });
        return order.length <= top ? order : Arrays.copyOf(order, (int) top);
    }

    /** Sorts the numbers below a count. The JDK's sort would throw, as RDF4J's order is not total on all literals. */
    private int[] mergeSort(int count, IntBinaryOperator order) {
        int[] from = new int[count];
        int[] to = new int[count];
        Arrays.setAll(from, i -> i);
        for (long run = 1; run < count; run *= 2) {
            for (long start = 0; start < count; start += 2 * run) {
                int middle = (int) Math.min(start + run, count);
                int end = (int) Math.min(start + 2 * run, count);
                for (int left = (int) start, right = middle, at = left; at < end; at++) {
                    checkOften();
                    boolean takeLeft = right == end || (left < middle && order.applyAsInt(from[left], from[right]) <= 0);
                    to[at] = from[takeLeft ? left++ : right++];
                }
            }
            int[] sorted = to;
            to = from;
            from = sorted;
        }
        return from;
    }

    private void checkOften() {
        if ((++comparisons & CHECK_MASK) == 0) {
            execution.check();
        }
    }

    /** The values of one key: each distinct one once, and for each row which. */
    private final class Ranking {
        private final Map<@Nullable Value, Integer> numbers = new HashMap<>();
        private final List<@Nullable Value> distinct = new ArrayList<>();
        private int[] ofRow = new int[Batch.MIN_ROWS];
        private int size;
        private long unreserved;

        void add(@Nullable Value value) {
            Integer number = numbers.putIfAbsent(value, distinct.size());
            if (size == ofRow.length) {
                ofRow = Arrays.copyOf(ofRow, 2 * size);
            }
            ofRow[size++] = number != null ? number : distinct.size();
            unreserved += BYTES_PER_KEY;
            if (number == null) {
                distinct.add(value);
                unreserved += value == null ? 0 : QueryTerms.weight(value);
            }
            if (unreserved > CHECK_MASK) {
                execution.memory.reserve(unreserved, PURPOSE);
                reserved += unreserved;
                unreserved = 0;
            }
        }

        @Nullable
        Value valueOf(int row) {
            return distinct.get(ofRow[row]);
        }

        int[] ranksOfRows(boolean ascending) {
            IntBinaryOperator byValue = (a, b) -> comparator.compare(distinct.get(a), distinct.get(b));
            int[] order = mergeSort(distinct.size(), byValue);
            int[] rank = new int[order.length];
            for (int i = 1; i < order.length; i++) {
                checkOften();
                rank[order[i]] = rank[order[i - 1]] + (byValue.applyAsInt(order[i - 1], order[i]) == 0 ? 0 : 1);
            }
            int[] ranks = new int[size];
            Arrays.setAll(ranks, row -> ascending ? rank[ofRow[row]] : -rank[ofRow[row]]);
            return ranks;
        }
    }
}
