package io.github.hdtsail.query;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** DISTINCT. It streams where the order or the first rows matter, and otherwise groups, which uses all cores. */
final class Deduplicated extends Modifier {
    private static final double MIN_ROWS_TO_GROUP = 20_000;

    private final long visible;

    Deduplicated(Node input, long visible) {
        super(input, visible, 0);
        this.visible = visible & input.possible;
    }

    /** Returns the distinct solutions. Where it changes nothing they are sorted afterwards, which allows a top-k. */
    static Node of(Node input, long visible) {
        if (input instanceof Sorted sorted && sorted.dependsOnlyOn(visible)) {
            return sorted.over(new Deduplicated(sorted.input, visible));
        }
        return new Deduplicated(input, visible);
    }

    @Override
    double remaining(double rows) {
        return rows;
    }

    @Override
    void plan(Plan plan, Demand demand, Planner planner) {
        Plan inner = planner.standalone(input, new Demand(visible, false, demand.sliced()));
        if (!demand.sliced() && !inner.ordered && visible != 0 && Lanes.largestStep(inner) >= MIN_ROWS_TO_GROUP) {
            append(plan, new Grouping(inner, visible, List.of(), true, inner.rows), false);
            return;
        }
        Step step = new Step(inner.rows, inner) {
            @Override
            String describe(Labels labels) {
                return "Distinct " + labels.slots(visible);
            }

            @Override
            Operator create(Execution execution) {
                return new FirstOfEach(inner.start(execution), execution);
            }
        };
        append(plan, step, inner.ordered);
    }

    private final class FirstOfEach implements Source {
        private final Operator source;
        private final int[] slots = Slots.toArray(visible);
        private final long[] key = new long[slots.length];
        private final KeyTable seen;
        private final Batch output;
        private int[] kept = {};

        FirstOfEach(Operator source, Execution execution) {
            this.source = source;
            seen = new KeyTable(slots.length, execution, "DISTINCT");
            output = new Batch(execution.slotCount());
        }

        @Override
        public @Nullable Batch next() {
            for (Batch rows = source.next(); rows != null; rows = source.next()) {
                kept = kept.length < rows.size ? new int[Batch.grown(rows.size)] : kept;
                int count = 0;
                for (int row = 0; row < rows.size; row++) {
                    int known = seen.size();
                    kept[count] = row;
                    count += seen.add(KeyTable.keyOf(rows, row, slots, key)) == known ? 1 : 0;
                }
                if (count > 0) {
                    output.select(rows, kept, count, slots);
                    output.weights = null;
                    return output;
                }
            }
            return null;
        }
    }
}
