package io.github.hdtsail.query;

/**
 * Two variables that a filter requires to be the same term. Once one is bound this binds the other, which turns a cross
 * product into a join. The filter itself stays, for rows that bind both.
 */
final class Alias extends Node {
    private final int first;
    private final int second;

    Alias(int first, int second) {
        super(Slots.of(first) | Slots.of(second), 0, 0, 0);
        this.first = first;
        this.second = second;
    }

    @Override
    Estimate computeEstimate(long bound, Planner planner) {
        return new Estimate(1, 1);
    }

    @Override
    void plan(Plan plan, Demand demand, Planner planner) {
        int from = Slots.has(plan.certain, first) ? first : second;
        int to = from == first ? second : first;
        if (Slots.has(plan.certain, to)) {
            return;
        }
        plan.add(new Step(plan.rows) {
            @Override
            String describe(Labels labels) {
                return "Alias " + labels.slot(to) + " of " + labels.slot(from);
            }

            @Override
            Operator create(Execution execution) {
                return new BatchMapper(execution) {
                    @Override
                    void map(Batch input) {
                        output.share(input);
                        long[] column = output.own(to, input.size);
                        for (int row = 0; row < input.size; row++) {
                            long own = input.get(to, row);
                            column[row] = own != TermSpace.UNBOUND ? own : input.get(from, row);
                        }
                    }
                };
            }
        });
        plan.bind(certain, 0);
    }
}
