package io.github.hdtsail.query;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A part of a query, as SPARQL's algebra has it, on slots. It denotes a multiset of solutions.
 *
 * <p>A node is normally run on the rows before it, with their bindings filled in. That equals a join except where the
 * node is {@link #sensitive} to a binding: a FILTER, OPTIONAL, MINUS or BIND inside it must not see variables from
 * outside. Then the node is run on its own, and joined through a hash table.
 */
abstract class Node {
    /** The slots that every solution binds. */
    final long certain;

    /** The slots that some solution may bind. */
    final long possible;

    /** The slots that the node binds or reads. */
    final long mentioned;

    final long sensitive;

    /** The planner's estimates, by the mentioned slots that are bound. */
    private @Nullable Map<Long, Estimate> estimates;

    Node(long certain, long possible, long mentioned, long sensitive) {
        this.certain = certain;
        this.possible = possible | certain;
        this.mentioned = mentioned | possible | certain;
        this.sensitive = sensitive;
    }

    /** Tells whether the node can only run on its own, as one that groups or sorts. */
    boolean isStandalone() {
        return false;
    }

    /** Estimates the node for one input row that binds these slots. */
    abstract Estimate computeEstimate(long bound, Planner planner);

    /** Appends the steps that join a plan's rows with this node. {@link Planner#join} has found that safe. */
    abstract void plan(Plan plan, Demand demand, Planner planner);

    final Estimate estimate(long bound, Planner planner) {
        if (estimates == null) {
            estimates = new HashMap<>();
        }
        Estimate estimate = estimates.get(bound & mentioned);
        if (estimate == null) {
            planner.execution.check();
            estimate = computeEstimate(bound & mentioned, planner);
            estimates.put(bound & mentioned, estimate);
        }
        return estimate;
    }
}
