package io.github.hdtsail.query;

import org.jspecify.annotations.Nullable;

/** An operator that makes at most one batch of each that it is fed. */
abstract class BatchMapper implements Operator {
    final Batch output;
    private @Nullable Batch pending;

    BatchMapper(Execution execution) {
        output = new Batch(execution.slotCount());
    }

    /** Fills the output, perhaps with no rows. */
    abstract void map(Batch input);

    @Override
    public final void feed(Batch input) {
        pending = input;
    }

    @Override
    public final @Nullable Batch next() {
        Batch input = pending;
        pending = null;
        if (input == null) {
            return null;
        }
        map(input);
        return output.size == 0 ? null : output;
    }
}
