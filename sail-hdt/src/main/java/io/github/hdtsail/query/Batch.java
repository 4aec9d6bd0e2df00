package io.github.hdtsail.query;

import org.eclipse.rdf4j.query.QueryEvaluationException;
import org.jspecify.annotations.Nullable;

/**
 * Some rows of term IDs, as a column for each slot. A missing column is unbound in every row.
 *
 * <p>A row has a <i>weight</i>: the number of equal solutions that it stands for. That is how matches are counted
 * without being read when nothing needs their terms.
 *
 * <p>A batch belongs to the operator that returned it, is valid until that operator is next called, and must not be
 * changed by others.
 */
final class Batch {
    /** Small enough that a few columns stay in the first-level cache. */
    static final int MAX_ROWS = 1024;

    /** Batches start small, so that small queries allocate little and a LIMIT stops early. */
    static final int MIN_ROWS = 16;

    final long[] @Nullable [] columns;
    long @Nullable [] weights;
    int size;

    /** The arrays that this batch owns, the last for weights. The columns may also be another batch's. */
    private final long[] @Nullable [] storage;

    Batch(int slotCount) {
        columns = new long[slotCount][];
        storage = new long[slotCount + 1][];
    }

    /** Returns the one solution that binds nothing. */
    static Batch unit(int slotCount) {
        Batch batch = new Batch(slotCount);
        batch.size = 1;
        return batch;
    }

    /** Returns the size for the batch after a full one of this size. */
    static int grown(int rows) {
        return Math.min(4 * rows, MAX_ROWS);
    }

    long get(int slot, int row) {
        long[] column = columns[slot];
        return column == null ? TermSpace.UNBOUND : column[row];
    }

    long weight(int row) {
        return weights == null ? 1 : weights[row];
    }

    /** Returns a column to write to, of any content. */
    long[] own(int slot, int rows) {
        long[] column = array(slot, rows);
        columns[slot] = column;
        return column;
    }

    long[] ownWeights(int rows) {
        long[] array = array(columns.length, rows);
        weights = array;
        return array;
    }

    private long[] array(int index, int rows) {
        long[] array = storage[index];
        if (array == null || array.length < rows) {
            array = new long[array == null ? rows : Math.max(rows, grown(array.length))];
            storage[index] = array;
        }
        return array;
    }

    /** Becomes a view of another batch. */
    void share(Batch source) {
        System.arraycopy(source.columns, 0, columns, 0, columns.length);
        weights = source.weights;
        size = source.size;
    }

    /** Becomes a copy of some rows of another batch, in these slots. */
    void select(Batch source, int[] rows, int count, int[] slots) {
        for (int slot : slots) {
            long[] column = source.columns[slot];
            columns[slot] = column == null ? null : gather(column, rows, count, own(slot, count));
        }
        weights = source.weights == null ? null : gather(source.weights, rows, count, ownWeights(count));
        size = count;
    }

    /** Becomes a copy of a range of another batch's rows. */
    void copy(Batch source, int from, int count) {
        for (int slot = 0; slot < columns.length; slot++) {
            long[] column = source.columns[slot];
            columns[slot] = null;
            if (column != null) {
                System.arraycopy(column, from, own(slot, count), 0, count);
            }
        }
        weights = null;
        if (source.weights != null) {
            System.arraycopy(source.weights, from, ownWeights(count), 0, count);
        }
        size = count;
    }

    private static long[] gather(long[] from, int[] rows, int count, long[] to) {
        for (int i = 0; i < count; i++) {
            to[i] = from[rows[i]];
        }
        return to;
    }

    /** Multiplies two weights. */
    static long times(long a, long b) {
        if (Math.multiplyHigh(a, b) != 0 || a * b < 0) {
            throw outOfRange(a, b);
        }
        return a * b;
    }

    /** Adds two weights. */
    static long plus(long a, long b) {
        if (a + b < 0) {
            throw outOfRange(a, b);
        }
        return a + b;
    }

    /** Only a damaged index gives a negative weight. The store reports that as it does any read out of bounds. */
    private static RuntimeException outOfRange(long a, long b) {
        return a < 0 || b < 0
                ? new IndexOutOfBoundsException("a count of " + Math.min(a, b))
                : new QueryEvaluationException("The query has more than 2^63 solutions");
    }
}
