package io.github.hdtsail.query;

import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.index.GraphIndex;
import io.github.hdtsail.index.GraphsOfTriple;
import io.github.hdtsail.index.TripleIndex;
import io.github.hdtsail.index.TriplesOfGraph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The graphs that hold a pattern's triple: the fourth position of a pattern over a file with named graphs. */
final class InGraph extends Node {
    private final Pattern pattern;
    private final GraphIndex graphs;

    /** The graphs to look in, ascending; none means all. */
    private final long[] allowed;

    private final boolean namedOnly;
    private final int slot;

    /** Takes the slot for the graph's name, if it is a variable. */
    InGraph(Pattern pattern, GraphIndex graphs, long[] allowed, boolean namedOnly, int slot) {
        super(pattern.certain | Slots.of(slot), 0, 0, 0);
        this.pattern = pattern;
        this.graphs = graphs;
        this.allowed = allowed;
        this.namedOnly = namedOnly;
        this.slot = slot;
    }

    @Override
    Estimate computeEstimate(long bound, Planner planner) {
        double quads = (double) graphs.count(allowed);
        if (Slots.has(bound, slot)) {
            quads /= (double) (allowed.length > 0 ? allowed.length : Math.max(1, graphs.namedGraphCount()));
        }
        double perTriple = quads / (double) Math.max(1, planner.execution.index.size());
        if ((pattern.certain & ~bound) == 0) {
            return new Estimate(perTriple, Estimate.LOOKUP);
        }
        // Reading a graph finds no fewer rows than it takes to make the pattern the better start.
        return new Estimate(quads, quads * Estimate.LOOKUP);
    }

    @Override
    void plan(Plan plan, Demand demand, Planner planner) {
        boolean checks = (pattern.certain & ~plan.certain) == 0;
        long written = certain & ~plan.certain & demand.slots();
        long carried = plan.possible & demand.slots() & ~written;
        plan.add(new Step(plan.rows * estimate(plan.possible, planner).rows()) {
            @Override
            String describe(Labels labels) {
                return (checks ? "GraphCheck " : "GraphScan ") + labels.pattern(pattern);
            }

            @Override
            Operator create(Execution execution) {
                return checks ? new OfTriple(execution, carried, written) : new OfGraph(execution, carried, written);
            }
        });
        plan.bind(certain, 0);
    }

    private boolean admits(long graph) {
        return allowed.length > 0
                ? Arrays.binarySearch(allowed, graph) >= 0
                : !namedOnly || graph != graphs.defaultGraph();
    }

    /** Returns the graph that a row names, which may be absent, or the wildcard. */
    private long graphOf(Batch rows, int row, TermSpace space) {
        long term = slot == Slots.NONE ? TermSpace.UNBOUND : rows.get(slot, row);
        return term == TermSpace.UNBOUND ? TripleIndex.ANY : space.asGraph(term);
    }

    /** Lists the graphs of a triple that each row binds in full. */
    private final class OfTriple extends Expander {
        private final GraphsOfTriple cursor = graphs.graphsOfTriple();
        private final long written;
        private long @Nullable [] names;
        private long last;

        OfTriple(Execution execution, long carried, long written) {
            super(execution, carried);
            this.written = written;
        }

        @Override
        void prepare() {
            names = column(slot, written);
        }

        @Override
        void start(int row) {
            TermSpace space = execution.space;
            cursor.reset(
                    pattern.id(0, input, row, space),
                    pattern.id(1, input, row, space),
                    pattern.id(2, input, row, space));
            long named = graphOf(input, row, space);
            cursor.seek(named != TripleIndex.ANY || allowed.length == 0 ? named : allowed[0]);
            last = named != TripleIndex.ANY
                    ? named
                    : allowed.length > 0 ? allowed[allowed.length - 1] : GraphsOfTriple.END - 1;
        }

        @Override
        int fill(int offset, int max) {
            int count = 0;
            for (long graph; count < max && (graph = cursor.next()) <= last; ) {
                if (admits(graph)) {
                    if (names != null) {
                        names[offset + count] = execution.space.ofGraph(graph);
                    }
                    count++;
                }
            }
            return count;
        }
    }

    /** Reads the triples of the graphs, and keeps those that match. */
    private final class OfGraph extends Expander {
        private final TriplesOfGraph cursor = graphs.triplesOfGraph();
        private final long written;
        private final long[] wanted = new long[Pattern.POSITIONS];
        private final long[] @Nullable [] columns = new long[Pattern.POSITIONS][];
        private long @Nullable [] names;
        private long graphsLeft;

        OfGraph(Execution execution, long carried, long written) {
            super(execution, carried);
            this.written = written;
        }

        @Override
        void prepare() {
            Arrays.setAll(columns, position -> column(pattern.slots[position], written));
            names = column(slot, written);
        }

        @Override
        void start(int row) {
            for (int position = 0; position < Pattern.POSITIONS; position++) {
                wanted[position] = pattern.id(position, input, row, execution.space);
            }
            long named = graphOf(input, row, execution.space);
            long all = allowed.length > 0
                    ? allowed.length
                    : execution.engine.store().dictionary().graphCount();
            graphsLeft = named == TripleIndex.ANY ? all : 0;
            cursor.reset(named > 0 && admits(named) ? named : Dictionary.ABSENT);
        }

        @Override
        int fill(int offset, int max) {
            int count = 0;
            while (count < max && nextTriple()) {
                if (matches(0, cursor.subject()) && matches(1, cursor.predicate()) && matches(2, cursor.object())) {
                    write(offset + count++);
                }
            }
            return count;
        }

        private boolean nextTriple() {
            execution.check();
            while (!cursor.next()) {
                if (graphsLeft == 0) {
                    return false;
                }
                long graph = allowed.length > 0 ? allowed[(int) graphsLeft - 1] : graphsLeft;
                graphsLeft--;
                cursor.reset(admits(graph) ? graph : Dictionary.ABSENT);
            }
            return true;
        }

        private boolean matches(int position, long id) {
            return wanted[position] == TripleIndex.ANY || wanted[position] == id;
        }

        private void write(int row) {
            for (int position = 0; position < Pattern.POSITIONS; position++) {
                long[] column = columns[position];
                if (column != null) {
                    column[row] = switch (position) {
                        case Pattern.SUBJECT -> cursor.subject();
                        case Pattern.PREDICATE -> execution.space.ofPredicate(cursor.predicate());
                        default -> cursor.object();
                    };
                }
            }
            if (names != null) {
                names[row] = execution.space.ofGraph(cursor.graph());
            }
        }
    }
}
