package io.github.hdtsail.query;

/** A node that needs to see all solutions of another, in their order or not: DISTINCT, GROUP BY, ORDER BY or a slice. */
abstract class Modifier extends Node {
    final Node input;

    /** Takes the slots of the input that remain visible, and those that the modifier itself may bind. */
    Modifier(Node input, long visible, long added) {
        super(input.certain & visible, (input.possible & visible) | added, 0, 0);
        this.input = input;
    }

    /** Returns the rows that are expected to remain of so many. */
    abstract double remaining(double rows);

    @Override
    final boolean isStandalone() {
        return true;
    }

    @Override
    final Estimate computeEstimate(long bound, Planner planner) {
        Estimate all = input.estimate(0, planner);
        double rows = remaining(all.rows());
        return new Estimate(bound == 0 ? rows : Math.min(rows, 1), all.cost() + all.rows() * Estimate.HASH_INSERT);
    }

    final void append(Plan plan, Step step, boolean ordered) {
        plan.add(step);
        plan.bind(certain, possible);
        plan.ordered = ordered;
    }
}
