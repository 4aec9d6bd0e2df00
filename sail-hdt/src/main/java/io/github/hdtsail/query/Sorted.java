package io.github.hdtsail.query;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** ORDER BY, of all solutions or of the first few. */
final class Sorted extends Modifier {
    private final List<Key> keys;
    private final long top;

    /** One expression to sort by. */
    record Key(Expression expression, boolean ascending) {}

    Sorted(Node input, List<Key> keys, long top) {
        super(input, -1L, 0);
        this.keys = keys;
        this.top = top;
    }

    /** Returns a sort of which only the first solutions are wanted. */
    Sorted top(long count) {
        return new Sorted(input, keys, Math.min(top, count));
    }

    Sorted over(Node other) {
        return new Sorted(other, keys, top);
    }

    boolean dependsOnlyOn(long slots) {
        return keys.stream().allMatch(key -> (key.expression.reads & ~slots) == 0 && !key.expression.isVolatile);
    }

    @Override
    double remaining(double rows) {
        return Math.min(rows, (double) top);
    }

    @Override
    void plan(Plan plan, Demand demand, Planner planner) {
        long read = demand.slots();
        for (Key key : keys) {
            read |= key.expression.reads;
        }
        Plan inner = planner.standalone(input, new Demand(read, demand.counted(), false));
        long kept = demand.slots() & inner.possible;
        Step step = new Step(remaining(inner.rows), inner) {
            @Override
            String describe(Labels labels) {
                return top == Long.MAX_VALUE ? "Sort" : "Top " + top;
            }

            @Override
            Operator create(Execution execution) {
                return new InOrder(inner, kept, execution);
            }
        };
        append(plan, step, true);
    }

    private final class InOrder implements Source {
        private final Plan inner;
        private final long slots;
        private final Execution execution;
        private final Batch output;
        private @Nullable SortBuffer buffer;
        private int[] order = {};
        private int done;
        private int batchSize = Batch.MIN_ROWS;

        InOrder(Plan inner, long slots, Execution execution) {
            this.inner = inner;
            this.slots = slots;
            this.execution = execution;
            output = new Batch(execution.slotCount());
        }

        @Override
        public @Nullable Batch next() {
            if (buffer == null) {
                List<SortBuffer> parts =
                        new Lanes(inner, true, execution).drain(() -> new SortBuffer(keys, slots, top, execution));
                buffer = parts.get(0);
                parts.subList(1, parts.size()).forEach(buffer::absorb);
                order = buffer.sort();
            }
            int count = Math.min(batchSize, order.length - done);
            done += count;
            batchSize = Batch.grown(batchSize);
            return count == 0 ? null : buffer.rows().read(order, done - count, count, output);
        }
    }
}
