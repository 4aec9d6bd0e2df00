package io.github.hdtsail.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/** The state of one aggregate for all groups of one thread. Groups are numbered from 0. */
abstract class Accumulator {
    static final String PURPOSE = "GROUP BY";

    /** Adds each row to its group. The groups are numbered below {@code groupCount}. */
    abstract void add(Batch rows, int[] groups, int groupCount);

    /** Adds what another thread's accumulator has. Its group g is {@code groups[g]} here. */
    abstract void absorb(Accumulator other, int[] groups, int groupCount);

    /** Ends the adding. */
    void finish(int groupCount) {}

    /** Returns the ID of a group's result, which may be unbound. */
    abstract long result(int group);

    /** COUNT, of rows or of the values that an argument has. */
    static final class Counts extends Accumulator {
        private static final int CACHED_COUNTS = 1 << 10;

        private final int slot;
        private final @Nullable Evaluator argument;
        private final Execution execution;
        private long[] counts = {};

        /** Counts and their terms, since most groups share theirs with many others. */
        private long[] terms = {};

        Counts(int slot, @Nullable Evaluator argument, Execution execution) {
            this.slot = slot;
            this.argument = argument;
            this.execution = execution;
        }

        @Override
        void add(Batch rows, int[] groups, int groupCount) {
            makeRoom(groupCount);
            if (groupCount == 1 && argument == null && rows.weights == null) {
                counts[0] = Batch.plus(counts[0], rows.size);
                return;
            }
            for (int row = 0; row < rows.size; row++) {
                if (slot != Slots.NONE
                        ? rows.get(slot, row) != TermSpace.UNBOUND
                        : argument == null || argument.value(rows, row) != null) {
                    counts[groups[row]] = Batch.plus(counts[groups[row]], rows.weight(row));
                }
            }
        }

        private void makeRoom(int groupCount) {
            if (counts.length < groupCount) {
                counts = execution.memory.grow(counts, Math.max(groupCount, 2L * counts.length), PURPOSE);
            }
        }

        @Override
        void absorb(Accumulator other, int[] groups, int groupCount) {
            makeRoom(groupCount);
            long[] theirs = ((Counts) other).counts;
            for (int group = 0; group < Math.min(groups.length, theirs.length); group++) {
                counts[groups[group]] = Batch.plus(counts[groups[group]], theirs[group]);
            }
        }

        @Override
        void finish(int groupCount) {
            makeRoom(groupCount);
            terms = new long[2 * Math.min(CACHED_COUNTS, Integer.highestOneBit(Math.max(1, groupCount)))];
        }

        @Override
        long result(int group) {
            long count = counts[group];
            int at = (int) (2 * count) & (terms.length - 1);
            if (terms[at] != count || terms[at + 1] == TermSpace.UNBOUND) {
                terms[at] = count;
                terms[at + 1] = execution.terms.id(Fold.integer(count));
            }
            return terms[at + 1];
        }
    }

    /** The aggregates that need values, with a {@link Fold} for each group. Rows without a value are left out. */
    static final class Folds extends Accumulator {
        /** A fold with a short value in it. */
        private static final int BYTES_PER_GROUP = 200;

        private final Supplier<Fold> factory;
        private final Evaluator argument;
        private final Execution execution;
        private final List<Fold> folds = new ArrayList<>();

        Folds(Supplier<Fold> factory, Evaluator argument, Execution execution) {
            this.factory = factory;
            this.argument = argument;
            this.execution = execution;
        }

        @Override
        void add(Batch rows, int[] groups, int groupCount) {
            finish(groupCount);
            for (int row = 0; row < rows.size; row++) {
                Value value = argument.value(rows, row);
                if (value != null) {
                    folds.get(groups[row]).add(value, rows.weight(row));
                }
            }
        }

        @Override
        void absorb(Accumulator other, int[] groups, int groupCount) {
            finish(groupCount);
            List<Fold> theirs = ((Folds) other).folds;
            for (int group = 0; group < theirs.size(); group++) {
                execution.check();
                folds.get(groups[group]).absorb(theirs.get(group));
            }
        }

        @Override
        void finish(int groupCount) {
            if (folds.size() < groupCount) {
                execution.memory.reserveArray(groupCount - folds.size(), BYTES_PER_GROUP, PURPOSE);
            }
            while (folds.size() < groupCount) {
                folds.add(factory.get());
            }
        }

        @Override
        long result(int group) {
            Value value = folds.get(group).result();
            return value == null ? TermSpace.UNBOUND : execution.terms.id(value);
        }
    }

    /** DISTINCT: keeps the distinct arguments of each group, and hands them to another accumulator at the end. */
    static final class Once extends Accumulator {
        private final Accumulator target;
        private final int[] slots;
        private final Execution execution;

        /** The IDs in the slots, and then the group. */
        private final KeyTable seen;

        private final long[] key;

        Once(Accumulator target, long slotMask, Execution execution) {
            this.target = target;
            this.execution = execution;
            slots = Slots.toArray(slotMask);
            key = new long[slots.length + 1];
            seen = new KeyTable(key.length, execution, "a DISTINCT aggregate");
        }

        @Override
        void add(Batch rows, int[] groups, int groupCount) {
            for (int row = 0; row < rows.size; row++) {
                KeyTable.keyOf(rows, row, slots, key)[slots.length] = groups[row];
                seen.add(key);
            }
        }

        @Override
        void absorb(Accumulator other, int[] groups, int groupCount) {
            KeyTable theirs = ((Once) other).seen;
            for (int number = 0; number < theirs.size(); number++) {
                execution.check();
                theirs.copyKey(number, key);
                key[slots.length] = groups[(int) key[slots.length]];
                seen.add(key);
            }
        }

        @Override
        void finish(int groupCount) {
            Batch rows = new Batch(execution.slotCount());
            int[] groups = new int[Math.min(Batch.MAX_ROWS, seen.size())];
            for (int done = 0; done < seen.size(); done += rows.size) {
                execution.check();
                seen.read(done, Math.min(groups.length, seen.size() - done), slots, rows);
                for (int row = 0; row < rows.size; row++) {
                    groups[row] = (int) seen.key(done + row, slots.length);
                }
                target.add(rows, groups, groupCount);
            }
            target.finish(groupCount);
        }

        @Override
        long result(int group) {
            return target.result(group);
        }
    }
}
