package io.github.hdtsail.query;

import org.jspecify.annotations.Nullable;

/** Operators in a row, each fed by the one before. With none, it returns its input. */
final class Chain implements Operator {
    private final Operator[] operators;
    private final Execution execution;
    private final int[] largestBatches;
    private @Nullable Batch input;

    /** The last operator that has input left; those after it have none. */
    private int active = -1;

    Chain(Operator[] operators, Execution execution) {
        this.operators = operators;
        this.execution = execution;
        largestBatches = new int[operators.length];
    }

    @Override
    public void feed(Batch rows) {
        input = rows;
        active = -1;
    }

    @Override
    public @Nullable Batch next() {
        while (true) {
            execution.check();
            Batch rows;
            if (active < 0) {
                rows = input;
                input = null;
            } else {
                rows = operators[active].next();
                if (rows != null && rows.size > largestBatches[active]) {
                    count(rows);
                }
            }
            if (rows == null && active < 0) {
                return null;
            } else if (rows == null) {
                active--;
            } else if (active == operators.length - 1) {
                return rows;
            } else {
                operators[++active].feed(rows);
            }
        }
    }

    private void count(Batch rows) {
        long columns = 0;
        for (long[] column : rows.columns) {
            columns += column == null ? 0 : 1;
        }
        execution.countBatch(columns * (rows.size - largestBatches[active]) * Long.BYTES);
        largestBatches[active] = rows.size;
    }
}
