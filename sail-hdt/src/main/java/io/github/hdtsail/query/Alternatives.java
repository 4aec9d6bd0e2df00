package io.github.hdtsail.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** UNION: each branch is run on the same rows, one after the other. */
final class Alternatives extends Node {
    private final List<Node> branches = new ArrayList<>();

    Alternatives(Node left, Node right) {
        super(left.certain & right.certain, left.possible | right.possible, left.mentioned | right.mentioned, 0);
        for (Node side : List.of(left, right)) {
            branches.addAll(side instanceof Alternatives nested ? nested.branches : List.of(side));
        }
    }

    @Override
    Estimate computeEstimate(long bound, Planner planner) {
        double rows = 0;
        double cost = 0;
        for (Node branch : branches) {
            Estimate each = planner.estimate(branch, bound, 1);
            rows += each.rows();
            cost += each.cost();
        }
        return new Estimate(rows, cost);
    }

    @Override
    void plan(Plan plan, Demand demand, Planner planner) {
        Plan[] plans = new Plan[branches.size()];
        double rows = 0;
        for (int i = 0; i < plans.length; i++) {
            plans[i] = plan.branch();
            planner.join(plans[i], branches.get(i), demand);
            rows += plans[i].rows;
        }
        plan.add(new Step(rows, plans) {
            @Override
            String describe(Labels labels) {
                return "Union";
            }

            @Override
            Operator create(Execution execution) {
                Operator[] operators = new Operator[plans.length];
                Arrays.setAll(operators, i -> plans[i].open(execution));
                return new InTurn(operators);
            }
        });
        plan.bind(certain, possible);
        plan.sortedBy = Slots.NONE;
    }

    private static final class InTurn implements Operator {
        private final Operator[] branches;
        private int current;

        InTurn(Operator[] branches) {
            this.branches = branches;
        }

        @Override
        public void feed(Batch input) {
            for (Operator branch : branches) {
                branch.feed(input);
            }
            current = 0;
        }

        @Override
        public @Nullable Batch next() {
            for (; current < branches.length; current++) {
                Batch rows = branches[current].next();
                if (rows != null) {
                    return rows;
                }
            }
            return null;
        }
    }
}
