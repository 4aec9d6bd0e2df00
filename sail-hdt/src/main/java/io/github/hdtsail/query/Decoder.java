package io.github.hdtsail.query;

import io.github.hdtsail.format.NodeReader;
import java.util.Arrays;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/** Turns one lane's rows into solutions: the only place where a query's result is decoded. For one thread. */
final class Decoder {
    /** A batch of long texts is decoded in several chunks of about this many characters. */
    private static final int MAX_CHUNK_LENGTH = 1 << 20;

    private final Operator lane;
    private final Output output;
    private final Execution execution;
    private final @Nullable Evaluator[] evaluators;
    private final NodeReader reader;
    private @Nullable Batch batch;
    private int done;
    private int maxRows = Batch.MAX_ROWS;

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

    /** Decodes the next rows, or returns null at the end. */
    @Nullable
    Chunk next() {
        if (batch == null || done == batch.size) {
            batch = lane.next();
            done = 0;
        }
        Batch rows = batch;
        if (rows == null) {
            return null;
        }
        int count = Math.min(maxRows, rows.size - done);
        @Nullable Value[][] values = new Value[count][evaluators.length];
        for (int column = 0; column < evaluators.length; column++) {
            count = decode(rows, column, values, count);
        }
        maxRows = count < values.length ? count : Math.min(2 * maxRows, Batch.MAX_ROWS);
        done += count;
        return new Chunk(
                count < values.length ? Arrays.copyOf(values, count) : values,
                rows.weights == null ? null : Arrays.copyOfRange(rows.weights, done - count, done));
    }

    /** Decodes one column of up to so many rows, and returns how many fitted. */
    private int decode(Batch rows, int column, @Nullable Value[][] values, int count) {
        Evaluator evaluator = evaluators[column];
        int slot = output.slots[column];
        long[] ids = slot == Slots.NONE ? null : rows.columns[slot];
        long room = MAX_CHUNK_LENGTH / evaluators.length;
        for (int i = 0, row = done; i < count; i++, row++) {
            if (room < 0) {
                return i;
            } else if (evaluator != null) {
                Value value = evaluator.value(rows, row);
                values[i][column] = value;
                room -= value == null ? 0 : ValueLimits.length(value);
            } else if (ids != null && i > 0 && ids[row] == ids[row - 1]) {
                values[i][column] = values[i - 1][column];
            } else if (ids != null) {
                Value value = execution.terms.value(ids[row], reader);
                values[i][column] = value;
                room -= value == null ? 0 : value.stringValue().length();
            }
        }
        return count;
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
