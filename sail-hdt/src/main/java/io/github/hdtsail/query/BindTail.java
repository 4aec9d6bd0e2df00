package io.github.hdtsail.query;

/** BIND, or an expression in a SELECT or GROUP BY. An error leaves the slot unbound. */
final class BindTail extends Tail {
    final Expression expression;
    final int slot;

    BindTail(Expression expression, int slot) {
        super(expression.reads, 0, Slots.of(slot));
        this.expression = expression;
        this.slot = slot;
    }

    @Override
    boolean isVolatile() {
        return expression.isVolatile;
    }

    @Override
    Estimate estimate(long bound, Planner planner) {
        return new Estimate(1, Estimate.EXPRESSION);
    }

    @Override
    void plan(Plan plan, Demand demand, Planner planner) {
        // Only inside an EXISTS can the slot be bound already.
        if (Slots.has(plan.possible, slot)) {
            throw new NotNative();
        }
        if (Slots.has(demand.slots(), slot)) {
            plan.add(new Computation(plan.rows));
        }
        plan.bind(0, possible);
    }

    private final class Computation extends Step {
        Computation(double estimate) {
            super(estimate);
        }

        @Override
        String describe(Labels labels) {
            return "Bind " + labels.slot(slot);
        }

        @Override
        Operator create(Execution execution) {
            Evaluator evaluator = new Evaluator(expression, execution);
            return new BatchMapper(execution) {
                @Override
                void map(Batch input) {
                    output.share(input);
                    long[] column = output.own(slot, input.size);
                    for (int row = 0; row < input.size; row++) {
                        column[row] = evaluator.id(input, row);
                    }
                }
            };
        }
    }
}
