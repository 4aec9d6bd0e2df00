package io.github.hdtsail.query;

import java.util.ArrayList;
import java.util.List;

/** Turns nodes into steps. Each node knows its own; this holds what they share, and the rule for joining any of them. */
final class Planner {
    final Execution execution;

    /** Whether equal solutions may be one row with a weight. Not if a function like RAND must see each. */
    final boolean folds;

    /** Slots whose values stand in for their variables, as in an EXISTS, so that no node is sensitive to them. */
    private long substituted;

    private final List<Integer> rowSlots = new ArrayList<>();
    private int depth;

    Planner(Execution execution, boolean folds) {
        this.execution = execution;
        this.folds = folds;
    }

    /** Plans a node to run once, on its own. */
    Plan standalone(Node node, Demand demand) {
        long outer = substituted;
        substituted = 0;
        Plan plan = new Plan();
        node.plan(plan, demand, this);
        substituted = outer;
        return plan;
    }

    /** Appends the join with a node. */
    void join(Plan plan, Node node, Demand demand) {
        execution.check();
        if (plan.isAtStart() || !needsTable(node, plan.possible)) {
            node.plan(plan, demand, this);
            return;
        }
        if (!node.isStandalone() && (node.mentioned & substituted & plan.possible) != 0) {
            MaskedJoin.plan(plan, node, node.sensitive & node.mentioned & plan.possible & ~substituted, demand, this);
            return;
        }
        HashJoin.plan(plan, node, demand, this);
    }

    /** Tells whether a node cannot simply be run on rows that bind these slots. */
    boolean needsTable(Node node, long bound) {
        return node.isStandalone() || (node.sensitive & bound & ~substituted) != 0;
    }

    /** Estimates the join with a node for each of some rows, with the cost of its hash table shared among them. */
    Estimate estimate(Node node, long bound, double inputRows) {
        if (!needsTable(node, bound)) {
            return node.estimate(bound, this);
        }
        Estimate alone = node.estimate(0, this);
        double rows = (node.possible & bound) == 0
                ? alone.rows()
                : Math.min(alone.rows(), node.estimate(bound, this).rows());
        double building = alone.cost() + alone.rows() * Estimate.HASH_INSERT;
        return new Estimate(rows, Estimate.HASH_PROBE + building / Math.max(1, inputRows));
    }

    boolean isSubstituted(int slot) {
        return Slots.has(substituted, slot);
    }

    /** Plans something with more slots substituted. */
    void substituting(long slots, Runnable planning) {
        long outer = substituted;
        substituted |= slots;
        planning.run();
        substituted = outer;
    }

    /** Returns a slot for row numbers that no enclosing operator uses. {@link #leaveNested()} frees it. */
    int enterNested() {
        if (depth == rowSlots.size()) {
            rowSlots.add(execution.newSlot());
        }
        return rowSlots.get(depth++);
    }

    void leaveNested() {
        depth--;
    }
}
