package io.github.hdtsail.index;

import static io.github.hdtsail.index.TripleIndex.ANY;

import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * Reads the matches of a quad pattern from any offset on. Safe for any number of threads.
 *
 * <p>A pattern that binds a prefix of SPO is a {@link QuadRange}. Nothing stored says how many quads any other has, so
 * its triples or its graph, whichever is smaller, are walked once. That gives the total, and {@link Milestones}.
 */
@InternalUseOnly
public final class QuadPager {
    private static final int BATCH = 256;
    private static final long[] ALL_GRAPHS = {};

    private final TripleIndex index;
    private final GraphIndex graphs;
    private final TriplePager triples;
    private final MilestoneCache cache = new MilestoneCache();

    /** Creates a pager, in constant time. */
    public QuadPager(TripleIndex index, GraphIndex graphs) {
        this.index = index;
        this.graphs = graphs;
        this.triples = new TriplePager(index);
    }

    /** Returns the matches of a pattern in a graph that exists, or in all for {@link TripleIndex#ANY}. */
    public Matches matches(long s, long p, long o, long wantedGraph) {
        if ((s != ANY || p == ANY) && (p != ANY || o == ANY)) {
            return graphs.range(s, p, o, wantedGraph);
        }
        long graph = graphs.count(wantedGraph) == graphs.size() ? ANY : wantedGraph;
        long candidates = index.count(s, p, o);
        if (graph != ANY && graphs.count(graph) <= candidates) {
            return walked(
                    cache.get(s, p, o, graph, graphs.count(graph), out -> walkGraph(s, p, o, graph, out)),
                    rank -> new GraphFirstCursor(graphs, s, p, o, graph, rank));
        }
        long[] graphSet = graph == ANY ? ALL_GRAPHS : new long[] {graph};
        LongFunction<QuadCursor> fromTriple =
                rank -> new TripleFirstCursor(triples.cursorAt(s, p, o, rank), graphs.graphsOfTriple(), graphSet);
        if (graph == ANY && graphs.size() == index.size()) {
            return oneForEachTriple(candidates, fromTriple);
        }
        Consumer<Milestones.Builder> walk = out -> walkTriples(index.search(s, p, o), graph, out);
        return walked(cache.get(s, p, o, graph, candidates, walk), fromTriple);
    }

    private void walkGraph(long s, long p, long o, long graph, Milestones.Builder out) {
        TriplesOfGraph cursor = graphs.triplesOfGraph();
        cursor.reset(graph);
        for (long rank = 0; cursor.next(); rank++) {
            boolean matches = (p == ANY || p == cursor.predicate())
                    && (o == ANY || o == cursor.object())
                    && (s == ANY || s == cursor.subject());
            out.add(rank, matches ? 1 : 0);
        }
    }

    private void walkTriples(TripleCursor cursor, long graph, Milestones.Builder out) {
        GraphsOfTriple ofTriple = graphs.graphsOfTriple();
        long[] subjects = new long[BATCH];
        long[] predicates = new long[BATCH];
        long[] objects = new long[BATCH];
        long rank = 0;
        for (int count = BATCH; count == BATCH; ) {
            count = cursor.read(subjects, predicates, objects, 0, BATCH);
            for (int i = 0; i < count; i++) {
                ofTriple.reset(subjects[i], predicates[i], objects[i]);
                if (graph == ANY) {
                    out.add(rank++, ofTriple.remaining());
                } else {
                    ofTriple.seek(graph);
                    out.add(rank++, ofTriple.next() == graph ? 1 : 0);
                }
            }
        }
    }

    private static Matches oneForEachTriple(long size, LongFunction<QuadCursor> fromTriple) {
        return new Matches() {
            @Override
            public long size() {
                return size;
            }

            @Override
            public void read(long offset, int count, Visitor visitor) {
                if (count > 0) {
                    visit(fromTriple.apply(offset), count, visitor);
                }
            }
        };
    }

    private static Matches walked(Milestones milestones, LongFunction<QuadCursor> fromPlace) {
        return new Matches() {
            @Override
            public long size() {
                return milestones.total();
            }

            /** Starts afresh at each milestone, which leaps over the stretches without a match. */
            @Override
            public void read(long offset, int count, Visitor visitor) {
                long end = offset + count;
                for (long next = offset; next < end; ) {
                    int milestone = milestones.find(next);
                    long stop = Math.min(end, milestones.before(milestone + 1));
                    QuadCursor cursor = fromPlace.apply(milestones.place(milestone));
                    cursor.skip(next - milestones.before(milestone));
                    visit(cursor, stop - next, visitor);
                    next = stop;
                }
            }
        };
    }

    private static void visit(QuadCursor cursor, long count, Matches.Visitor visitor) {
        for (long i = 0; i < count && cursor.advance(); i++) {
            visitor.visit(cursor.subject, cursor.predicate, cursor.object, cursor.graph);
        }
    }
}
