package io.github.hdtsail.query;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Groups a plan's rows by their IDs. Each thread fills a table of its own, and the tables are merged at the end. */
final class Grouping extends Step {
    private final Plan inner;
    private final int[] keySlots;
    private final List<Aggregate> aggregates;
    private final boolean parallel;

    Grouping(Plan inner, long keys, List<Aggregate> aggregates, boolean parallel, double estimate) {
        super(estimate, inner);
        this.inner = inner;
        this.aggregates = aggregates;
        this.parallel = parallel;
        keySlots = Slots.toArray(keys);
    }

    @Override
    String describe(Labels labels) {
        StringJoiner text = new StringJoiner(" ");
        aggregates.forEach(aggregate -> text.add(aggregate.kind() + " as " + labels.slot(aggregate.slot())));
        String keys = labels.slots(Slots.of(keySlots));
        return aggregates.isEmpty() ? "Distinct " + keys : "Group " + text + (keys.isEmpty() ? "" : " by " + keys);
    }

    @Override
    Operator create(Execution execution) {
        Batch output = new Batch(execution.slotCount());
        return new Source() {
            private @Nullable Groups all;
            private int done;
            private int batchSize = Batch.MIN_ROWS;

            @Override
            public @Nullable Batch next() {
                if (all == null) {
                    all = collect(execution);
                }
                int count = Math.min(batchSize, all.keys.size() - done);
                batchSize = Batch.grown(batchSize);
                done += count;
                return count == 0 ? null : all.read(done - count, count, output);
            }
        };
    }

    private Groups collect(Execution execution) {
        List<Groups> parts = new Lanes(inner, parallel, execution).drain(() -> new Groups(execution));
        Groups all = parts.get(0);
        parts.subList(1, parts.size()).forEach(all::absorb);
        for (Accumulator accumulator : all.accumulators) {
            accumulator.finish(all.keys.size());
        }
        return all;
    }

    private final class Groups implements Consumer<Batch> {
        final KeyTable keys;
        final Accumulator[] accumulators = new Accumulator[aggregates.size()];
        private final Execution execution;
        private final long[] key = new long[keySlots.length];
        private int[] groups = {};

        Groups(Execution execution) {
            this.execution = execution;
            keys = new KeyTable(keySlots.length, execution, aggregates.isEmpty() ? "DISTINCT" : Accumulator.PURPOSE);
            Arrays.setAll(accumulators, i -> aggregates.get(i).open(execution));
            if (keySlots.length == 0) {
                // Without GROUP BY there is one group, even of no solutions.
                keys.add(key);
            }
        }

        @Override
        public void accept(Batch rows) {
            groups = groups.length < rows.size ? new int[Batch.grown(rows.size)] : groups;
            for (int row = 0; keySlots.length > 0 && row < rows.size; row++) {
                groups[row] = keys.add(KeyTable.keyOf(rows, row, keySlots, key));
            }
            for (Accumulator accumulator : accumulators) {
                accumulator.add(rows, groups, keys.size());
            }
        }

        void absorb(Groups other) {
            execution.memory.reserveArray(other.keys.size(), Integer.BYTES, Accumulator.PURPOSE);
            int[] own = new int[other.keys.size()];
            for (int group = 0; group < own.length; group++) {
                execution.check();
                other.keys.copyKey(group, key);
                own[group] = keys.add(key);
            }
            for (int i = 0; i < accumulators.length; i++) {
                accumulators[i].absorb(other.accumulators[i], own, keys.size());
            }
        }

        Batch read(int first, int count, Batch target) {
            keys.read(first, count, keySlots, target);
            for (int i = 0; i < accumulators.length; i++) {
                long[] column = target.own(aggregates.get(i).slot(), count);
                for (int row = 0; row < count; row++) {
                    column[row] = accumulators[i].result(first + row);
                }
            }
            return target;
        }
    }
}
