package io.github.hdtsail.query;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Joins with a node that runs once, on its own, into a {@link HashTable}. */
final class HashJoin extends Step {
    private final HashTable table;
    private final long keys;
    private final long loose;
    private final long written;
    private final long carried;
    private final boolean counted;

    private HashJoin(Plan before, Plan side, long shared, Demand demand, double estimate) {
        super(estimate, side);
        keys = shared & before.certain & side.certain;
        loose = shared & ~keys;
        written = side.possible & demand.slots() & ~before.certain;
        carried = before.possible & demand.slots() & ~written;
        counted = demand.counted();
        table = new HashTable(side, keys, loose | written);
    }

    static void plan(Plan plan, Node node, Demand demand, Planner planner) {
        plan(
                plan,
                node,
                demand,
                planner,
                plan.rows * planner.estimate(node, plan.possible, plan.rows).rows());
    }

    static void plan(Plan plan, Node node, Demand demand, Planner planner, double estimate) {
        long shared = plan.possible & node.possible;
        Plan side = planner.standalone(node, demand.only((demand.slots() & node.possible) | shared));
        plan.add(new HashJoin(
                plan, side, shared, demand.only(demand.slots() & (plan.possible | node.possible)), estimate));
        plan.bind(node.certain, node.possible);
    }

    @Override
    String describe(Labels labels) {
        return (keys | loose) == 0 ? "CrossProduct" : "HashJoin on " + labels.slots(keys | loose);
    }

    @Override
    Operator create(Execution execution) {
        return new Expander(execution, carried) {
            private final int[] slots = Slots.toArray(loose | written);
            private final long[] @Nullable [] columns = new long[slots.length][];
            private HashTable.@Nullable Probe probe;
            private long @Nullable [] weights;

            @Override
            void prepare() {
                probe = probe == null ? table.probe(execution) : probe;
                weights = counted ? factors() : null;
                for (int i = 0; i < slots.length; i++) {
                    columns[i] = column(slots[i], written);
                }
            }

            @Override
            void start(int row) {
                execution.check();
                Objects.requireNonNull(probe).start(input, row, loose);
            }

            @Override
            int fill(int offset, int max) {
                HashTable.Probe matches = Objects.requireNonNull(probe);
                for (int at = offset; at < offset + max; at++) {
                    int row = matches.next();
                    if (row == HashTable.NO_ROW) {
                        return at - offset;
                    }
                    for (int i = 0; i < columns.length; i++) {
                        long[] column = columns[i];
                        if (column != null) {
                            // Compatible IDs are equal, or one of them is 0.
                            column[at] = matches.rows().get(i, row) | matches.bound(i);
                        }
                    }
                    if (weights != null) {
                        weights[at] = matches.rows().weight(row);
                    }
                }
                return max;
            }
        };
    }
}
