package io.github.hdtsail.query;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An operator that runs a plan on its input, and notes which rows came out of it, by their numbers in a slot. */
abstract class NestedOperator implements Operator {
    final Operator inner;
    final Batch output;
    Batch input;
    boolean[] matched = {};
    int matchCount;

    /** Whether the last batch for this input has been returned. */
    boolean done;

    private final Batch numbered;
    private final int rowSlot;
    private final int[] carried;
    private int[] selected = {};

    NestedOperator(Execution execution, Plan plan, int rowSlot, long carried) {
        this.rowSlot = rowSlot;
        this.carried = Slots.toArray(carried);
        inner = plan.open(execution);
        output = new Batch(execution.slotCount());
        numbered = new Batch(execution.slotCount());
        input = output;
    }

    @Override
    public final void feed(Batch rows) {
        input = rows;
        if (matched.length < rows.size) {
            matched = new boolean[Batch.grown(rows.size)];
            selected = new int[matched.length];
        }
        Arrays.fill(matched, 0, rows.size, false);
        matchCount = 0;
        done = false;
        numbered.share(rows);
        long[] numbers = numbered.own(rowSlot, rows.size);
        for (int row = 0; row < rows.size; row++) {
            numbers[row] = row;
        }
        inner.feed(numbered);
    }

    /** Starts the plan over on one row of the input, copied to a batch of the caller's. */
    final void feedOnly(int row, Batch copy) {
        copy.copy(numbered, row, 1);
        inner.feed(copy);
    }

    final void markMatches(Batch results) {
        long[] numbers = Objects.requireNonNull(results.columns[rowSlot]);
        for (int i = 0; i < results.size; i++) {
            matchCount += matched[(int) numbers[i]] ? 0 : 1;
            matched[(int) numbers[i]] = true;
        }
    }

    /** Returns the input rows that have a match, or those that have none; null if there are no such rows. */
    final @Nullable Batch select(boolean withMatch) {
        int count = 0;
        for (int row = 0; row < input.size; row++) {
            selected[count] = row;
            count += matched[row] == withMatch ? 1 : 0;
        }
        if (count == 0) {
            return null;
        }
        output.select(input, selected, count, carried);
        return output;
    }
}
