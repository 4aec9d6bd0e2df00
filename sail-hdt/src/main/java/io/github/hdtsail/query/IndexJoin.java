package io.github.hdtsail.query;

import io.github.hdtsail.index.TripleCursor;
import io.github.hdtsail.index.TripleIndex;
import io.github.hdtsail.index.TripleOrder;
import org.jspecify.annotations.Nullable;

/**
 * Looks a pattern up for each row. Large batches are first sorted by the term looked up, so that the index is read in
 * one direction and a page is fetched once.
 */
final class IndexJoin extends Step {
    /** A batch whose lookups take less time than this is not worth sorting. */
    private static final double MIN_SORTED_NANOS = 10_000;

    private final Pattern pattern;
    private final long certain;
    private final TripleOrder order;
    private final long carried;
    private final long written;
    private final int sortSlot;

    /**
     * Plans a lookup.
     *
     * @param order the order for rows that bind just the certain slots
     * @param sortSlot the slot to sort each batch by, if any
     */
    IndexJoin(Pattern pattern, Plan before, TripleOrder order, long needed, int sortSlot, double estimate) {
        super(estimate);
        this.pattern = pattern;
        this.order = order;
        this.sortSlot = sortSlot;
        certain = before.certain;
        written = pattern.certain & ~certain & needed;
        carried = before.possible & needed & ~written;
    }

    @Override
    String describe(Labels labels) {
        return ((pattern.certain & certain) == 0 ? "Scan " : "IndexJoin ") + labels.pattern(pattern, certain, order);
    }

    @Override
    Operator create(Execution execution) {
        return new Lookups(execution);
    }

    private final class Lookups extends Expander {
        /** A cursor for each set of bound positions, since a variable may be bound in some rows only. */
        private final @Nullable TripleCursor[] cursors = new TripleCursor[1 << Pattern.POSITIONS];

        private TripleCursor cursor;
        private @Nullable RowSorter sorter;
        private long @Nullable [] subjects;
        private long @Nullable [] predicates;
        private long @Nullable [] objects;

        Lookups(Execution execution) {
            super(execution, carried);
            cursor = pattern.cursor(certain, order, execution.index);
            cursors[shape(pattern.isBound(0, certain), pattern.isBound(1, certain), pattern.isBound(2, certain))] =
                    cursor;
        }

        private static int shape(boolean s, boolean p, boolean o) {
            return (s ? 1 : 0) | (p ? 2 : 0) | (o ? 4 : 0);
        }

        @Override
        public void feed(Batch rows) {
            super.feed(rows);
            long[] keys = sortSlot == Slots.NONE || rows.size * pattern.lookupCost < MIN_SORTED_NANOS
                    ? null
                    : rows.columns[sortSlot];
            if (keys != null) {
                sorter = sorter == null ? new RowSorter() : sorter;
                visitIn(sorter.sort(keys, rows.size));
            }
        }

        @Override
        void prepare() {
            subjects = column(pattern.slots[Pattern.SUBJECT], written);
            predicates = column(pattern.slots[Pattern.PREDICATE], written);
            objects = column(pattern.slots[Pattern.OBJECT], written);
        }

        @Override
        void start(int row) {
            long s = pattern.id(Pattern.SUBJECT, input, row, execution.space);
            long p = pattern.id(Pattern.PREDICATE, input, row, execution.space);
            long o = pattern.id(Pattern.OBJECT, input, row, execution.space);
            int shape = shape(s != TripleIndex.ANY, p != TripleIndex.ANY, o != TripleIndex.ANY);
            TripleCursor known = cursors[shape];
            if (known == null) {
                known = execution.index.search(s, p, o);
                cursors[shape] = known;
            }
            cursor = known;
            cursor.reset(s, p, o);
        }

        @Override
        int fill(int offset, int max) {
            int count = cursor.read(subjects, predicates, objects, offset, max);
            if (predicates != null) {
                for (int i = offset; i < offset + count; i++) {
                    predicates[i] = execution.space.ofPredicate(predicates[i]);
                }
            }
            return count;
        }
    }
}
