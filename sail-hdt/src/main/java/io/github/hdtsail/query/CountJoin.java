package io.github.hdtsail.query;

import io.github.hdtsail.index.TripleCursor;
import io.github.hdtsail.index.TripleIndex;
import io.github.hdtsail.index.TripleOrder;
import org.jspecify.annotations.Nullable;

/** Joins with a pattern whose matches nothing reads: a row is kept if there are any, and weighed by their number. */
final class CountJoin extends Step {
    private final Pattern pattern;
    private final long certain;
    private final TripleOrder order;
    private final long carried;
    private final boolean counted;

    CountJoin(Pattern pattern, Plan before, TripleOrder order, Demand demand, double estimate) {
        super(estimate);
        this.pattern = pattern;
        this.order = order;
        certain = before.certain;
        carried = before.possible & demand.slots();
        counted = demand.counted() && (pattern.certain & ~certain) != 0;
    }

    @Override
    String describe(Labels labels) {
        return (counted ? "IndexCount " : "IndexCheck ") + labels.pattern(pattern, certain, order);
    }

    @Override
    Operator create(Execution execution) {
        return new Expander(execution, carried) {
            private final TripleCursor cursor = pattern.cursor(certain, order, execution.index);
            private final boolean scans =
                    !pattern.isBound(Pattern.SUBJECT, certain) && !pattern.isBound(Pattern.OBJECT, certain);
            private long @Nullable [] counts;
            private long matches;

            @Override
            void prepare() {
                counts = counted ? factors() : null;
            }

            @Override
            void start(int row) {
                if (scans) {
                    long predicate = pattern.id(Pattern.PREDICATE, input, row, execution.space);
                    matches = execution.index.count(TripleIndex.ANY, predicate, TripleIndex.ANY);
                } else {
                    pattern.reset(cursor, input, row, execution.space);
                    matches = cursor.skip(counted ? Long.MAX_VALUE : 1);
                }
            }

            @Override
            int fill(int offset, int max) {
                if (matches == 0) {
                    return 0;
                }
                if (counts != null) {
                    counts[offset] = matches;
                }
                matches = 0;
                return 1;
            }
        };
    }
}
