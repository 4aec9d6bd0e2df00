package io.github.hdtsail.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps in a row, and what is known of the rows after the last. The planner appends to it. */
final class Plan {
    final List<Step> steps = new ArrayList<>();

    /** The slots that are bound in every row, and in some. */
    long certain;

    long possible;

    /** The slot by which the rows ascend, if any. */
    int sortedBy = Slots.NONE;

    /** The expected number of rows. */
    double rows = 1;

    /** Whether the rows come in the order of an ORDER BY or a slice, which threads would upset. */
    boolean ordered;

    private final boolean standalone;

    /** Starts a plan that is run once, on the one empty solution. */
    Plan() {
        standalone = true;
    }

    private Plan(Plan outer, boolean standalone) {
        this.standalone = standalone;
        certain = outer.certain;
        possible = outer.possible;
        sortedBy = outer.sortedBy;
        rows = outer.rows;
    }

    /** Starts a plan that is fed this one's rows, each once. */
    Plan branch() {
        return new Plan(this, isAtStart());
    }

    /** Starts a plan that is fed this one's rows, with their numbers in a slot, and perhaps more than once. */
    Plan nested(int rowSlot) {
        Plan inner = new Plan(this, false);
        inner.possible |= Slots.of(rowSlot);
        return inner;
    }

    /** Tells whether the next step will see nothing but the one empty solution, once. */
    boolean isAtStart() {
        return standalone && steps.isEmpty();
    }

    void add(Step step) {
        steps.add(step);
        rows = step.estimate();
    }

    void bind(long certainly, long possibly) {
        certain |= certainly;
        possible |= certainly | possibly;
    }

    Operator open(Execution execution) {
        return open(execution, null, 0, steps.size());
    }

    /** Opens a range of the steps, after another operator if one is given. */
    Operator open(Execution execution, @Nullable Operator first, int from, int to) {
        int skew = first == null ? 0 : 1;
        Operator[] operators = new Operator[skew + to - from];
        if (first != null) {
            operators[0] = first;
        }
        for (int i = from; i < to; i++) {
            operators[skew + i - from] = steps.get(i).open(execution);
        }
        return new Chain(operators, execution);
    }

    /** Opens a standalone plan, ready to be read. */
    Operator start(Execution execution) {
        Operator operator = open(execution);
        operator.feed(Batch.unit(execution.slotCount()));
        return operator;
    }
}
