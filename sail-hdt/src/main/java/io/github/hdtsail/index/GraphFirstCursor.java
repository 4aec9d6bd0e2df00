package io.github.hdtsail.index;

import java.util.Comparator;
import java.util.PriorityQueue;

/** Finds quads by merging the triples of some graphs, in SPO order, and testing each against the pattern. */
final class GraphFirstCursor extends QuadCursor {
    private static final Comparator<TriplesOfGraph> BY_POSITION = Comparator.comparingLong(TriplesOfGraph::position);

    private final long wantedSubject;
    private final long wantedPredicate;
    private final long wantedObject;
    private final PriorityQueue<TriplesOfGraph> heads;

    GraphFirstCursor(GraphIndex index, long s, long p, long o, long[] graphSet) {
        wantedSubject = s;
        wantedPredicate = p;
        wantedObject = o;
        heads = new PriorityQueue<>(Math.max(graphSet.length, 1), BY_POSITION);
        for (long id : graphSet) {
            TriplesOfGraph triples = index.triplesOfGraph();
            triples.reset(id);
            enqueue(triples);
        }
    }

    /** Reads one graph, from the triple of a rank in it on. */
    GraphFirstCursor(GraphIndex index, long s, long p, long o, long graph, long rank) {
        this(index, s, p, o, new long[0]);
        TriplesOfGraph triples = index.triplesOfGraph();
        triples.reset(graph, rank);
        enqueue(triples);
    }

    @Override
    boolean advance() {
        while (!heads.isEmpty()) {
            TriplesOfGraph head = heads.remove();
            subject = head.subject();
            predicate = head.predicate();
            object = head.object();
            graph = head.graph();
            enqueue(head);
            if (matches(wantedSubject, subject)
                    && matches(wantedPredicate, predicate)
                    && matches(wantedObject, object)) {
                return true;
            }
        }
        return false;
    }

    private void enqueue(TriplesOfGraph triples) {
        if (triples.next()) {
            heads.add(triples);
        }
    }

    private static boolean matches(long wanted, long id) {
        return wanted == TripleIndex.ANY || wanted == id;
    }

    @Override
    public String name() {
        return "G-SPO";
    }
}
