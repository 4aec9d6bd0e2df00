package io.github.hdtsail.query;

import io.github.hdtsail.index.TripleCursor;
import io.github.hdtsail.index.TripleOrder;
import org.jspecify.annotations.Nullable;

/**
 * Joins rows that ascend by a variable with a scan that ascends by it too, and skips by seek where the scan falls
 * behind. A row that repeats a term already passed is looked up instead.
 */
final class MergeJoin extends Step {
    private static final int BUFFER = 128;

    /** What is read after a seek, which may be followed by another at once. */
    private static final int AFTER_SEEK = 8;

    private final Pattern pattern;
    private final TripleOrder order;
    private final int keySlot;
    private final int otherPosition;
    private final long carried;
    private final boolean readsOther;
    private final boolean counted;

    /** Takes a pattern with a constant predicate, and the order of it that leads with the slot. */
    MergeJoin(Pattern pattern, Plan before, TripleOrder order, boolean readsOther, Demand demand, double estimate) {
        super(estimate);
        this.pattern = pattern;
        this.order = order;
        this.readsOther = readsOther;
        keySlot = before.sortedBy;
        otherPosition = Pattern.opposite(pattern.positionOf(keySlot));
        carried = before.possible & demand.slots();
        counted = !readsOther && !pattern.isConstant(otherPosition) && demand.counted();
    }

    @Override
    String describe(Labels labels) {
        return "MergeJoin on " + labels.slot(keySlot) + " " + labels.pattern(pattern, 0, order);
    }

    @Override
    Operator create(Execution execution) {
        return new Merging(execution);
    }

    private final class Merging extends Expander {
        private final TripleCursor scan;
        private final TripleCursor lookup;
        private final long[] keys = new long[BUFFER];

        /** The other end of each triple, or the number of triples of each key. */
        private final long[] others = new long[BUFFER];

        private int at;
        private int buffered;
        private int readSize;
        private boolean exhausted;

        /** The least key whose matches have not been touched. */
        private long untouched = Long.MAX_VALUE;

        private long key;
        private boolean looksUp;
        private boolean pending;
        private long @Nullable [] target;

        Merging(Execution execution) {
            super(execution, carried);
            long bound = Slots.of(keySlot);
            scan = pattern.cursor(0, order, execution.index);
            lookup =
                    pattern.cursor(bound, pattern.orders(bound, execution.index).get(0), execution.index);
        }

        @Override
        public void feed(Batch rows) {
            super.feed(rows);
            // Inside another operator, the rows may start over.
            if (rows.get(keySlot, 0) < untouched - 1) {
                scan.reset(pattern.ids[Pattern.SUBJECT], pattern.ids[Pattern.PREDICATE], pattern.ids[Pattern.OBJECT]);
                at = 0;
                buffered = 0;
                exhausted = false;
                untouched = 0;
            }
        }

        @Override
        void prepare() {
            target = readsOther ? output.own(pattern.slots[otherPosition], capacity) : counted ? factors() : null;
        }

        @Override
        void start(int row) {
            key = input.get(keySlot, row);
            looksUp = readsOther ? key < untouched : key < untouched - 1;
            pending = true;
            if (looksUp) {
                pattern.reset(lookup, input, row, execution.space);
                return;
            }
            untouched = key + 1;
            if (at < buffered && keys[buffered - 1] >= key) {
                advance();
            } else if (!exhausted) {
                catchUp();
            } else {
                at = buffered;
            }
        }

        private void advance() {
            while (at < buffered && keys[at] < key) {
                at++;
            }
        }

        /** Reads on if the key is as near as the last buffer was long; otherwise seeks. */
        private void catchUp() {
            if (buffered > 0 && key - keys[buffered - 1] <= keys[buffered - 1] - keys[0]) {
                refill(Math.min(BUFFER, 2 * readSize));
                advance();
            }
            if (at == buffered || keys[buffered - 1] < key) {
                scan.seek(key);
                refill(AFTER_SEEK);
            }
        }

        private void refill(int count) {
            readSize = count;
            boolean bySubject = otherPosition == Pattern.OBJECT;
            long[] other = readsOther || counted ? others : null;
            buffered = readsOther || pattern.isConstant(otherPosition)
                    ? scan.read(bySubject ? keys : other, null, bySubject ? other : keys, 0, count)
                    : scan.readKeys(keys, other, 0, count);
            exhausted = buffered < count;
            at = 0;
        }

        @Override
        int fill(int offset, int max) {
            long[] column = target;
            if (readsOther && column != null) {
                return fillMatches(column, offset, max);
            }
            long matches = 0;
            if (pending && looksUp) {
                matches = lookup.skip(Long.MAX_VALUE);
            } else if (pending && at < buffered && keys[at] == key) {
                matches = counted ? others[at] : 1;
            }
            pending = false;
            if (column != null) {
                column[offset] = matches;
            }
            return matches > 0 ? 1 : 0;
        }

        private int fillMatches(long[] column, int offset, int max) {
            if (looksUp) {
                boolean bySubject = otherPosition == Pattern.OBJECT;
                return lookup.read(bySubject ? null : column, null, bySubject ? column : null, offset, max);
            }
            int count = 0;
            while (count < max) {
                if (at == buffered && !exhausted) {
                    refill(Math.min(BUFFER, 2 * readSize));
                }
                if (at == buffered || keys[at] != key) {
                    break;
                }
                column[offset + count++] = others[at++];
            }
            return count;
        }
    }
}
