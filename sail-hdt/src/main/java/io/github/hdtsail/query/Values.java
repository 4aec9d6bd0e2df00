package io.github.hdtsail.query;

import org.jspecify.annotations.Nullable;

/** A list of solutions: VALUES, or what the planner knows without reading the data. */
final class Values extends Node {
    private final int[] slots;
    private final long[][] columns;
    private final int size;

    /** Takes a column of IDs for each slot. */
    Values(int[] slots, long[][] columns, int size) {
        super(certain(slots, columns), Slots.of(slots), 0, 0);
        this.slots = slots;
        this.columns = columns;
        this.size = size;
    }

    static Values of(int slot, long... terms) {
        return new Values(new int[] {slot}, new long[][] {terms}, terms.length);
    }

    static Values none() {
        return new Values(new int[0], new long[0][], 0);
    }

    private static long certain(int[] slots, long[][] columns) {
        long certain = Slots.of(slots);
        for (int i = 0; i < slots.length; i++) {
            for (long term : columns[i]) {
                certain &= term == TermSpace.UNBOUND ? ~Slots.of(slots[i]) : -1L;
            }
        }
        return certain;
    }

    int size() {
        return size;
    }

    long[] column(int slot) {
        int i = 0;
        while (slots[i] != slot) {
            i++;
        }
        return columns[i];
    }

    @Override
    boolean isStandalone() {
        return true;
    }

    @Override
    Estimate computeEstimate(long bound, Planner planner) {
        return new Estimate(bound == 0 ? size : Math.min(size, 1) * Estimate.SELECTIVITY, size);
    }

    @Override
    void plan(Plan plan, Demand demand, Planner planner) {
        plan.add(new Step(size) {
            @Override
            String describe(Labels labels) {
                return "Values " + labels.slots(possible);
            }

            @Override
            Operator create(Execution execution) {
                return new Rows(new Batch(execution.slotCount()));
            }
        });
        plan.bind(certain, possible);
    }

    private final class Rows implements Source {
        private final Batch output;
        private int done;

        Rows(Batch output) {
            this.output = output;
        }

        @Override
        public @Nullable Batch next() {
            output.size = Math.min(Batch.MAX_ROWS, size - done);
            for (int i = 0; i < slots.length; i++) {
                System.arraycopy(columns[i], done, output.own(slots[i], output.size), 0, output.size);
            }
            done += output.size;
            return output.size == 0 ? null : output;
        }
    }
}
