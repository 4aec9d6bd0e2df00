package io.github.hdtsail.query;

import org.jspecify.annotations.Nullable;

/**
 * An operator that turns each input row into any number of rows. A subclass writes only the columns that it binds; the
 * others are then copied from the input, a column at a time.
 */
abstract class Expander implements Operator {
    final Execution execution;
    final Batch output;
    Batch input;

    /** The rows that an output column must have room for. */
    int capacity = Batch.MIN_ROWS;

    private final int[] carried;
    private int[] parents = new int[0];
    private long @Nullable [] factors;
    private int @Nullable [] order;
    private int position;
    private int row;
    private boolean started;

    /** Takes the slots to copy from the input. */
    Expander(Execution execution, long carried) {
        this.execution = execution;
        this.carried = Slots.toArray(carried);
        output = new Batch(execution.slotCount());
        input = output;
    }

    /** Takes hold of the columns to write, with room for {@link #capacity} rows. */
    abstract void prepare();

    /** Starts on a row of the input. */
    abstract void start(int inputRow);

    /** Writes up to {@code max} more rows for it. Fewer mean that there are no more. */
    abstract int fill(int offset, int max);

    /** Returns a column by which the weight of each row written will be multiplied. For {@link #prepare()}. */
    final long[] factors() {
        if (factors == null || factors.length < capacity) {
            factors = new long[capacity];
        }
        return factors;
    }

    /** Returns the output column of a slot, or null if it is not in the mask. For {@link #prepare()}. */
    final long @Nullable [] column(int slot, long mask) {
        return Slots.has(mask, slot) ? output.own(slot, capacity) : null;
    }

    /** Has the input's rows visited in this order, until the next feeding. */
    final void visitIn(int[] rows) {
        order = rows;
    }

    @Override
    public void feed(Batch rows) {
        input = rows;
        order = null;
        position = 0;
        started = false;
        capacity = Math.max(capacity, rows.size);
    }

    @Override
    public final @Nullable Batch next() {
        if (position == input.size) {
            return null;
        }
        if (parents.length < capacity) {
            parents = new int[capacity];
            prepare();
        }
        int count = 0;
        while (count < capacity && position < input.size) {
            if (!started) {
                row = order == null ? position : order[position];
                start(row);
            }
            int end = count + fill(count, capacity - count);
            for (; count < end; count++) {
                parents[count] = row;
            }
            started = count == capacity;
            position += started ? 0 : 1;
        }
        if (count == capacity) {
            capacity = Batch.grown(capacity);
        }
        return count == 0 ? null : complete(count);
    }

    private Batch complete(int count) {
        output.select(input, parents, count, carried);
        long[] weights = output.weights;
        if (factors != null && weights == null) {
            output.weights = factors;
        } else if (factors != null && weights != null) {
            for (int i = 0; i < count; i++) {
                weights[i] = Batch.times(weights[i], factors[i]);
            }
        }
        return output;
    }
}
