package io.github.hdtsail.query;

/** A MINUS whose right side may or may not bind the shared variables, so that each pair of rows must be compared. */
final class MinusTail extends Tail {
    private final Node right;
    private final long shared;

    private MinusTail(Node right, long shared) {
        super(right.possible, 0, 0);
        this.right = right;
        this.shared = shared;
    }

    /** Returns the left side less the right. */
    static Node subtract(Node left, Node right) {
        long shared = left.possible & right.possible;
        if (shared == 0) {
            return left;
        }
        boolean overlapIsKnown = (left.certain & right.certain) != 0 || (shared & ~right.certain) == 0;
        return Block.of(left)
                .then(overlapIsKnown ? ExistsTail.minus(right, shared & right.certain) : new MinusTail(right, shared));
    }

    @Override
    Estimate estimate(long bound, Planner planner) {
        return new Estimate(Estimate.EVEN_ODDS, right.estimate(0, planner).rows() * Estimate.ROW);
    }

    @Override
    void plan(Plan plan, Demand demand, Planner planner) {
        Plan side = planner.standalone(right, new Demand(shared, false, false));
        HashTable table = new HashTable(side, 0, shared);
        int[] carried = Slots.toArray(plan.possible & demand.slots());
        plan.add(new Step(plan.rows * Estimate.EVEN_ODDS, side) {
            @Override
            String describe(Labels labels) {
                return "Minus on " + labels.slots(shared);
            }

            @Override
            Operator create(Execution execution) {
                return new BatchMapper(execution) {
                    private final int[] kept = new int[Batch.MAX_ROWS];

                    @Override
                    void map(Batch input) {
                        HashTable.Probe probe = table.probe(execution);
                        int count = 0;
                        for (int row = 0; row < input.size; row++) {
                            execution.check();
                            probe.start(input, row, shared);
                            kept[count] = row;
                            count += overlaps(probe) ? 0 : 1;
                        }
                        output.select(input, kept, count, carried);
                    }
                };
            }
        });
    }

    private static boolean overlaps(HashTable.Probe probe) {
        for (int row = probe.next(); row != HashTable.NO_ROW; row = probe.next()) {
            for (int column = 0; column < probe.rows().slots().length; column++) {
                if (probe.bound(column) != TermSpace.UNBOUND && probe.rows().get(column, row) != TermSpace.UNBOUND) {
                    return true;
                }
            }
        }
        return false;
    }
}
