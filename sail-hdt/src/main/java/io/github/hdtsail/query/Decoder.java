package io.github.hdtsail.query;

import io.github.hdtsail.format.NodeReader;
import java.util.Arrays;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/** Turns one lane's rows into solutions: the only place where a query's result is decoded. For one thread. */
final class Decoder {
    private final Operator lane;
    private final Output output;
    private final Execution execution;
    private final @Nullable Evaluator[] evaluators;
    private final NodeReader reader;

    Decoder(Operator lane, Output output, Execution execution) {
        this.lane = lane;
        this.output = output;
        this.execution = execution;
        reader = execution.space.newReader();
        evaluators = new Evaluator[output.slots.length];
        for (int i = 0; i < evaluators.length; i++) {
            Expression computed = output.computed.get(output.slots[i]);
            evaluators[i] = computed == null ? null : new Evaluator(computed, execution);
        }
    }

    /** Decodes the next batch, or returns null at the end. */
    @Nullable
    Chunk next() {
        Batch rows = lane.next();
        if (rows == null) {
            return null;
        }
        @Nullable Value[][] values = new Value[rows.size][evaluators.length];
        for (int column = 0; column < evaluators.length; column++) {
            decode(rows, column, values);
        }
        return new Chunk(values, rows.weights == null ? null : Arrays.copyOf(rows.weights, rows.size));
    }

    private void decode(Batch rows, int column, @Nullable Value[][] values) {
        Evaluator evaluator = evaluators[column];
        int slot = output.slots[column];
        long[] ids = slot == Slots.NONE ? null : rows.columns[slot];
        for (int row = 0; evaluator != null && row < rows.size; row++) {
            values[row][column] = evaluator.value(rows, row);
        }
        for (int row = 0; evaluator == null && ids != null && row < rows.size; row++) {
            boolean repeated = row > 0 && ids[row] == ids[row - 1];
            values[row][column] = repeated ? values[row - 1][column] : execution.terms.value(ids[row], reader);
        }
    }

    /** Decoded rows, and how often each occurs if not once. */
    static final class Chunk {
        final @Nullable Value[][] rows;
        final long @Nullable [] weights;

        Chunk(@Nullable Value[][] rows, long @Nullable [] weights) {
            this.rows = rows;
            this.weights = weights;
        }
    }
}
