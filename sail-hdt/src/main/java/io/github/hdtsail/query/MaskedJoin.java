package io.github.hdtsail.query;

import java.util.Arrays;

/**
 * Joins with a node that must see some bindings of the rows and not others, as within an EXISTS, so that it can run
 * neither on its own nor on the rows as they are. The others are set aside while it runs, and compared afterwards.
 */
final class MaskedJoin {
    private final long hidden;
    private final int[] slots;

    /** Where each hidden slot's term is kept meanwhile. */
    private final int[] spares;

    private MaskedJoin(long hidden, Execution execution) {
        this.hidden = hidden;
        slots = Slots.toArray(hidden);
        spares = new int[slots.length];
        Arrays.setAll(spares, i -> execution.newSlot());
    }

    static void plan(Plan plan, Node node, long hidden, Demand demand, Planner planner) {
        MaskedJoin join = new MaskedJoin(hidden, planner.execution);
        long wereCertain = plan.certain & hidden;
        long spares = Slots.of(join.spares);

        plan.add(join.new Hide(plan.rows));
        plan.certain &= ~hidden;
        plan.possible = (plan.possible & ~hidden) | spares;
        plan.sortedBy = Slots.NONE;
        node.plan(plan, demand.plus(hidden | spares), planner);

        plan.possible &= ~spares;
        plan.add(join.new Restore(plan.rows, plan.possible & demand.slots() & ~hidden));
        plan.bind(wereCertain, hidden);
        plan.sortedBy = Slots.NONE;
    }

    private final class Hide extends Step {
        Hide(double estimate) {
            super(estimate);
        }

        @Override
        String describe(Labels labels) {
            return "Hide " + labels.slots(hidden);
        }

        @Override
        Operator create(Execution execution) {
            return new BatchMapper(execution) {
                @Override
                void map(Batch input) {
                    output.share(input);
                    for (int i = 0; i < slots.length; i++) {
                        output.columns[spares[i]] = input.columns[slots[i]];
                        output.columns[slots[i]] = null;
                    }
                }
            };
        }
    }

    private final class Restore extends Step {
        private final int[] carried;

        Restore(double estimate, long carried) {
            super(estimate);
            this.carried = Slots.toArray(carried);
        }

        @Override
        String describe(Labels labels) {
            return "Restore " + labels.slots(hidden);
        }

        @Override
        Operator create(Execution execution) {
            return new BatchMapper(execution) {
                private final int[] kept = new int[Batch.MAX_ROWS];

                @Override
                void map(Batch input) {
                    int count = 0;
                    for (int row = 0; row < input.size; row++) {
                        kept[count] = row;
                        count += isCompatible(input, row) ? 1 : 0;
                    }
                    output.select(input, kept, count, carried);
                    for (int i = 0; i < slots.length; i++) {
                        long[] column = output.own(slots[i], count);
                        for (int row = 0; row < count; row++) {
                            // Compatible IDs are equal, or one of them is 0.
                            column[row] = input.get(slots[i], kept[row]) | input.get(spares[i], kept[row]);
                        }
                    }
                }
            };
        }

        private boolean isCompatible(Batch rows, int row) {
            for (int i = 0; i < slots.length; i++) {
                long own = rows.get(slots[i], row);
                long outer = rows.get(spares[i], row);
                if (own != outer && own != TermSpace.UNBOUND && outer != TermSpace.UNBOUND) {
                    return false;
                }
            }
            return true;
        }
    }
}
