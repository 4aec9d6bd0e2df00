package io.github.hdtsail.query;

/** FILTER, for one operand of a conjunction. */
final class FilterTail extends Tail {
    private final Condition condition;
    private final boolean onIds;
    private final boolean isVolatile;

    FilterTail(Condition condition, long reads, boolean onIds, boolean isVolatile) {
        super(reads, 0, 0);
        this.condition = condition;
        this.onIds = onIds;
        this.isVolatile = isVolatile;
    }

    static FilterTail bindsAnyOf(long mask) {
        int[] slots = Slots.toArray(mask);
        Condition.Test test = (rows, row) -> {
            long any = 0;
            for (int slot : slots) {
                any |= rows.get(slot, row);
            }
            return Condition.of(any != TermSpace.UNBOUND);
        };
        return new FilterTail(execution -> test, mask, true, false);
    }

    static FilterTail sameTerm(int first, int second) {
        Condition.Test test = (rows, row) -> Condition.of(rows.get(first, row) == rows.get(second, row));
        return new FilterTail(execution -> test, Slots.of(first) | Slots.of(second), true, false);
    }

    @Override
    boolean isMovable() {
        return !isVolatile;
    }

    @Override
    boolean isCheap() {
        return onIds;
    }

    @Override
    boolean isVolatile() {
        return isVolatile;
    }

    @Override
    Estimate estimate(long bound, Planner planner) {
        return new Estimate(Estimate.SELECTIVITY, onIds ? Estimate.ROW : Estimate.EXPRESSION);
    }

    @Override
    void plan(Plan plan, Demand demand, Planner planner) {
        int[] carried = Slots.toArray(plan.possible & demand.slots());
        plan.add(new Step(plan.rows * Estimate.SELECTIVITY) {
            @Override
            String describe(Labels labels) {
                return (onIds ? "IdFilter on " : "Filter on ") + labels.slots(reads);
            }

            @Override
            Operator create(Execution execution) {
                Condition.Test test = condition.open(execution);
                return new BatchMapper(execution) {
                    private int[] kept = {};

                    @Override
                    void map(Batch input) {
                        kept = kept.length < input.size ? new int[Batch.grown(input.size)] : kept;
                        int count = 0;
                        for (int row = 0; row < input.size; row++) {
                            kept[count] = row;
                            count += test.test(input, row) & Condition.TRUE;
                        }
                        output.select(input, kept, count, carried);
                    }
                };
            }
        });
    }
}
