package io.github.hdtsail.query;

import org.eclipse.rdf4j.query.algebra.Slice;
import org.jspecify.annotations.Nullable;

/** OFFSET and LIMIT. Skipped rows stay IDs, and nothing more is asked for once the limit is reached. */
final class Sliced extends Modifier {
    private final long offset;
    private final long limit;

    private Sliced(Node input, long offset, long limit) {
        super(input, -1L, 0);
        this.offset = offset;
        this.limit = limit;
    }

    static Node of(Node input, Slice slice) {
        long offset = slice.hasOffset() ? slice.getOffset() : 0;
        long limit = slice.hasLimit() ? slice.getLimit() : Long.MAX_VALUE;
        long end = offset + limit < 0 ? Long.MAX_VALUE : offset + limit;
        return new Sliced(input instanceof Sorted sorted ? sorted.top(end) : input, offset, limit);
    }

    @Override
    double remaining(double rows) {
        return Math.min(rows, (double) limit);
    }

    @Override
    void plan(Plan plan, Demand demand, Planner planner) {
        Plan inner = planner.standalone(input, new Demand(demand.slots(), true, true));
        Step step = new Step(remaining(inner.rows), inner) {
            @Override
            String describe(Labels labels) {
                return "Slice offset=" + offset + (limit == Long.MAX_VALUE ? "" : " limit=" + limit);
            }

            @Override
            Operator create(Execution execution) {
                return new Window(inner.start(execution), new Batch(execution.slotCount()));
            }
        };
        append(plan, step, true);
    }

    private final class Window implements Source {
        private final Operator source;
        private final Batch output;
        private long toSkip = offset;
        private long toReturn = limit;

        Window(Operator source, Batch output) {
            this.source = source;
            this.output = output;
        }

        @Override
        public @Nullable Batch next() {
            while (toReturn > 0) {
                Batch rows = source.next();
                if (rows == null) {
                    break;
                }
                int first = 0;
                for (; first < rows.size && rows.weight(first) <= toSkip; first++) {
                    toSkip -= rows.weight(first);
                }
                if (first < rows.size) {
                    return take(rows, first);
                }
            }
            return null;
        }

        /** The first and the last row may be taken in part. */
        private Batch take(Batch rows, int first) {
            output.copy(rows, first, rows.size - first);
            long[] weights = output.weights;
            int count = 0;
            for (; count < output.size && toReturn > 0; count++) {
                long taken = Math.min(output.weight(count) - toSkip, toReturn);
                if (weights != null) {
                    weights[count] = taken;
                }
                toSkip = 0;
                toReturn -= taken;
            }
            output.size = count;
            return output;
        }
    }
}
