package io.github.hdtsail.query;

import io.github.hdtsail.index.TripleCursor;
import io.github.hdtsail.index.TripleOrder;
import org.jspecify.annotations.Nullable;

/**
 * Joins with a pattern of which one free variable is read and the others are not: each of its values comes once,
 * weighed by its matches. No triple is read.
 */
final class KeyScan extends Step {
    private final Pattern pattern;
    private final long certain;
    private final TripleOrder order;
    private final int position;
    private final long carried;
    private final boolean counted;

    /** Takes an order that leads with the position; the predicates of all triples need none. */
    KeyScan(Pattern pattern, Plan before, TripleOrder order, int position, Demand demand, double estimate) {
        super(estimate);
        this.pattern = pattern;
        this.order = order;
        this.position = position;
        certain = before.certain;
        carried = before.possible & demand.slots();
        counted = demand.counted();
    }

    @Override
    String describe(Labels labels) {
        return "KeyScan " + labels.slot(pattern.slots[position]) + " of " + labels.pattern(pattern, certain, order);
    }

    @Override
    Operator create(Execution execution) {
        return new Expander(execution, carried) {
            private final TripleCursor cursor = pattern.cursor(certain, order, execution.index);
            private final boolean fromStatistics = pattern.leading(certain, order) != position;
            private long[] keys = {};
            private long @Nullable [] counts;
            private long predicate;

            @Override
            void prepare() {
                keys = output.own(pattern.slots[position], capacity);
                counts = counted ? factors() : null;
            }

            @Override
            void start(int row) {
                pattern.reset(cursor, input, row, execution.space);
                predicate = 0;
            }

            @Override
            int fill(int offset, int max) {
                int count = fromStatistics ? readPredicates(offset, max) : cursor.readKeys(keys, counts, offset, max);
                for (int i = offset; position == Pattern.PREDICATE && i < offset + count; i++) {
                    keys[i] = execution.space.ofPredicate(keys[i]);
                }
                return count;
            }

            private int readPredicates(int offset, int max) {
                int count = 0;
                while (count < max
                        && predicate < execution.engine.store().dictionary().predicateCount()) {
                    long triples = execution.index.triples(++predicate);
                    keys[offset + count] = predicate;
                    if (counts != null) {
                        counts[offset + count] = triples;
                    }
                    count += triples > 0 ? 1 : 0;
                }
                return count;
            }
        };
    }
}
