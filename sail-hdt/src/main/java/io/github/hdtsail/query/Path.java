package io.github.hdtsail.query;

import java.util.function.IntFunction;

/**
 * A property path with {@code *}, {@code +} or {@code ?}: the distinct nodes that repeating a <i>hop</i> reaches. The
 * hop is any node with two slots of its own for its ends, so it can be walked from either.
 */
final class Path extends Node {
    /** How many hops a walk is expected to take, lacking statistics on that. */
    private static final double DEPTH = 4;

    private final End subject;
    private final End object;
    private final Node hop;
    private final PathGraph graph;
    private final boolean allowsNone;
    private final boolean repeats;

    Path(End subject, Node hop, End object, PathGraph graph, boolean allowsNone, boolean repeats) {
        super(Slots.of(subject.slot) | Slots.of(object.slot) | Slots.of(graph.slot()), 0, 0, 0);
        this.graph = graph;
        this.subject = subject;
        this.hop = hop;
        this.object = object;
        this.allowsNone = allowsNone;
        this.repeats = repeats;
    }

    /**
     * One end of a path.
     *
     * @param slot its variable, if it has one
     * @param term its constant otherwise
     * @param hopSlot the slot for this end of the hop
     */
    record End(int slot, long term, int hopSlot) {
        boolean isBound(long bound) {
            return slot == Slots.NONE || Slots.has(bound, slot);
        }

        long in(Batch rows, int row) {
            return slot == Slots.NONE ? term : rows.get(slot, row);
        }
    }

    /** Returns the end to walk from: the bound one, or else the one from which a hop finds fewer nodes. */
    private End origin(long bound, Planner planner) {
        if (subject.isBound(bound) != object.isBound(bound)) {
            return subject.isBound(bound) ? subject : object;
        }
        return hopFrom(object, planner).rows() < hopFrom(subject, planner).rows() ? object : subject;
    }

    private Estimate hopFrom(End end, Planner planner) {
        return planner.estimate(hop, Slots.of(end.hopSlot), 1);
    }

    @Override
    Estimate computeEstimate(long bound, Planner planner) {
        End origin = origin(bound, planner);
        Estimate each = hopFrom(origin, planner);
        double edges = hop.estimate(0, planner).rows();
        double reached = repeats ? Math.min(edges, each.rows() * DEPTH) : each.rows();
        double cost = (repeats ? reached + 1 : 1) * each.cost();
        double rows = reached + (allowsNone ? 1 : 0);
        if (!origin.isBound(bound)) {
            double starts =
                    allowsNone ? (double) planner.execution.space.nodeCount() : edges / Math.max(1, each.rows());
            return new Estimate(starts * rows, starts * cost);
        }
        return new Estimate(subject.isBound(bound) && object.isBound(bound) ? Estimate.EVEN_ODDS : rows, cost);
    }

    @Override
    void plan(Plan plan, Demand demand, Planner planner) {
        double rows = plan.rows * estimate(plan.possible, planner).rows();
        End from = origin(
                subject.isBound(plan.certain) || object.isBound(plan.certain) ? plan.certain : plan.possible, planner);
        End to = from.hopSlot == subject.hopSlot ? object : subject;
        // No hops lead from a variable's term to itself only if that term is in the graph.
        boolean anyTerm = isGiven(subject, planner) || isGiven(object, planner);
        Node names = graph.names();
        IntFunction<Node> nodes = graph.nodes();
        if (names != null) {
            planner.join(plan, names, demand.plus(certain));
        }
        if (!from.isBound(plan.certain)) {
            planOrigins(plan, from, demand.plus(certain), planner);
        } else if (nodes != null && !anyTerm) {
            ExistsTail.filter(nodes.apply(from.slot), null, false).plan(plan, demand.plus(certain), planner);
        }
        Plan hops = new Plan().nested(from.hopSlot);
        hops.bind(Slots.of(from.hopSlot) | Slots.of(graph.slot()), 0);
        planner.substituting(
                Slots.of(from.hopSlot), () -> planner.join(hops, hop, new Demand(Slots.of(to.hopSlot), false, true)));
        plan.add(new PathWalk(
                hops, from, to, graph.slot(), new PathWalk.Length(allowsNone, repeats, anyTerm), plan, demand, rows));
        plan.bind(certain, 0);
    }

    private static boolean isGiven(End end, Planner planner) {
        return end.slot == Slots.NONE || planner.isSubstituted(end.slot);
    }

    /** Binds an end to every node at which the path can start. */
    private void planOrigins(Plan plan, End from, Demand demand, Planner planner) {
        long key = Slots.of(from.slot) | Slots.of(graph.slot());
        IntFunction<Node> nodes = graph.nodes();
        if (nodes != null) {
            planner.join(plan, new Deduplicated(nodes.apply(from.slot), key), demand);
            return;
        }
        if (allowsNone || Slots.has(plan.possible, from.slot)) {
            plan.add(new AllNodes(from.slot, plan, demand, planner.execution.space.nodeCount()));
            plan.bind(Slots.of(from.slot), 0);
            return;
        }
        Node starts = new Deduplicated(Block.join(hop, new Alias(from.hopSlot, from.slot)), key);
        planner.join(plan, starts, demand);
    }
}
