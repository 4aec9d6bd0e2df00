package io.github.hdtsail.query;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Walks a {@link Path} breadth first from each row's origin, a batch of the frontier at a time. Nodes are returned as
 * they are found, and a walk to a bound end stops there.
 */
final class PathWalk extends Step {
    private final Plan hops;
    private final Path.End from;
    private final Path.End to;
    private final int graphSlot;
    private final Length length;
    private final long carried;
    private final long written;

    /**
     * How many hops a path has.
     *
     * @param anyTerm whether a path of no hops may stand on a term that is not in the graph
     */
    record Length(boolean allowsNone, boolean repeats, boolean anyTerm) {}

    PathWalk(
            Plan hops,
            Path.End from,
            Path.End to,
            int graphSlot,
            Length length,
            Plan before,
            Demand demand,
            double estimate) {
        super(estimate, hops);
        this.hops = hops;
        this.from = from;
        this.to = to;
        this.graphSlot = graphSlot;
        this.length = length;
        written = Slots.of(to.slot()) & ~before.certain & demand.slots();
        carried = before.possible & demand.slots() & ~written;
    }

    @Override
    String describe(Labels labels) {
        String times = !length.repeats ? "?" : length.allowsNone ? "*" : "+";
        return "Path" + times + " from " + (from.slot() == Slots.NONE ? "its constant" : labels.slot(from.slot()));
    }

    @Override
    Operator create(Execution execution) {
        return new Walk(execution);
    }

    private final class Walk extends Expander {
        private final Operator hop;
        private final Batch frontier;

        /** Also the queue: nodes are returned, and hopped from, in the order in which they were added. */
        private final KeyTable reached;

        private int returned;
        private int expanded;
        private long target;
        private long graph;
        private boolean done;
        private long @Nullable [] column;

        Walk(Execution execution) {
            super(execution, carried);
            hop = hops.open(execution);
            frontier = new Batch(execution.slotCount());
            reached = new KeyTable(1, execution, "a property path");
        }

        @Override
        void prepare() {
            column = column(to.slot(), written);
        }

        @Override
        void start(int row) {
            long origin = from.in(input, row);
            target = to.in(input, row);
            graph = graphSlot == Slots.NONE ? TermSpace.UNBOUND : input.get(graphSlot, row);
            reached.clear();
            if (length.allowsNone && (length.anyTerm || origin <= execution.space.nodeCount())) {
                reached.add(origin);
            }
            returned = 0;
            expanded = reached.size();
            done = !length.anyTerm && origin > execution.space.nodeCount();
            frontier.own(from.hopSlot(), 1)[0] = origin;
            frontier.size = 1;
            hopFromFrontier();
        }

        @Override
        int fill(int offset, int max) {
            int count = 0;
            while (count < max && !done) {
                if (returned == reached.size()) {
                    done = !advance();
                    continue;
                }
                long node = reached.key(returned++, 0);
                if (target == TermSpace.UNBOUND || node == target) {
                    if (column != null) {
                        column[offset + count] = node;
                    }
                    count++;
                    done = node == target;
                }
            }
            return count;
        }

        /** Takes a batch of hops, or starts on more of the frontier. Returns false when there is nothing left. */
        private boolean advance() {
            Batch hopped = hop.next();
            if (hopped != null) {
                long[] nodes = Objects.requireNonNull(hopped.columns[to.hopSlot()]);
                for (int i = 0; i < hopped.size; i++) {
                    reached.add(nodes[i]);
                }
                return true;
            }
            frontier.size = length.repeats ? Math.min(Batch.MAX_ROWS, reached.size() - expanded) : 0;
            if (frontier.size == 0) {
                return false;
            }
            long[] nodes = frontier.own(from.hopSlot(), frontier.size);
            for (int i = 0; i < frontier.size; i++) {
                nodes[i] = reached.key(expanded++, 0);
            }
            // Neighbouring nodes share pages of the index, and the upper levels of a k²-tree.
            Arrays.sort(nodes, 0, frontier.size);
            hopFromFrontier();
            return true;
        }

        private void hopFromFrontier() {
            if (graphSlot != Slots.NONE) {
                Arrays.fill(frontier.own(graphSlot, frontier.size), 0, frontier.size, graph);
            }
            hop.feed(frontier);
        }
    }
}
