package io.github.hdtsail.query;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** OPTIONAL: the rows joined with a node, as far as they then pass a condition, and the other rows as they are. */
final class OptionalTail extends Tail {
    private final Node right;
    private final List<Tail> condition;

    OptionalTail(Node right, List<Tail> condition) {
        super(right.mentioned | readsOf(condition), 0, right.possible);
        this.right = right;
        this.condition = condition;
    }

    private static long readsOf(List<Tail> tails) {
        long reads = 0;
        for (Tail tail : tails) {
            reads |= tail.reads;
        }
        return reads;
    }

    @Override
    Estimate estimate(long bound, Planner planner) {
        Estimate join = planner.estimate(right, bound, 1);
        return new Estimate(Math.max(1, join.rows()), join.cost());
    }

    @Override
    void plan(Plan plan, Demand demand, Planner planner) {
        int rowSlot = planner.enterNested();
        Plan inner = plan.nested(rowSlot);
        Demand after = demand.plus(Slots.of(rowSlot));
        planner.join(inner, right, after.plus(readsOf(condition)));
        for (int i = 0; i < condition.size(); i++) {
            condition.get(i).plan(inner, after.plus(readsOf(condition.subList(i + 1, condition.size()))), planner);
        }
        planner.leaveNested();
        long carried = plan.possible & demand.slots();
        plan.add(new Step(Math.max(plan.rows, inner.rows), inner) {
            @Override
            String describe(Labels labels) {
                return "Optional";
            }

            @Override
            Operator create(Execution execution) {
                return new LeftOuterJoin(execution, inner, rowSlot, carried);
            }
        });
        plan.bind(0, possible);
        plan.sortedBy = Slots.NONE;
    }

    private static final class LeftOuterJoin extends NestedOperator {
        LeftOuterJoin(Execution execution, Plan plan, int rowSlot, long carried) {
            super(execution, plan, rowSlot, carried);
        }

        @Override
        public @Nullable Batch next() {
            if (done) {
                return null;
            }
            Batch joined = inner.next();
            if (joined != null) {
                markMatches(joined);
                return joined;
            }
            done = true;
            return select(false);
        }
    }
}
