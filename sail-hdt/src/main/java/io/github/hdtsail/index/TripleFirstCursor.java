package io.github.hdtsail.index;

import java.util.Arrays;

/** Finds quads by looking up the graphs of each matching triple, and so keeps the order of the triples. */
final class TripleFirstCursor extends QuadCursor {
    /** Small, since a nested-loop join makes a cursor for every row. */
    private static final int BATCH = 16;

    private final TripleCursor triples;
    private final GraphsOfTriple graphs;
    private final long[] graphSet;
    private final long[] subjects = new long[BATCH];
    private final long[] predicates = new long[BATCH];
    private final long[] objects = new long[BATCH];
    private int size = BATCH;
    private int row = BATCH;

    TripleFirstCursor(TripleCursor triples, GraphsOfTriple graphs, long[] graphSet) {
        this.triples = triples;
        this.graphs = graphs;
        this.graphSet = graphSet;
    }

    @Override
    boolean advance() {
        while (!nextGraph()) {
            if (row == BATCH) {
                size = triples.read(subjects, predicates, objects, 0, BATCH);
                row = 0;
            }
            if (row == size) {
                return false;
            }
            subject = subjects[row];
            predicate = predicates[row];
            object = objects[row++];
            graphs.reset(subject, predicate, object);
        }
        return true;
    }

    /** If all graphs are wanted, a triple costs the same however many it is in. */
    @Override
    public long skip(long max) {
        long count = 0;
        while (count < max && advance()) {
            count++;
            count += graphSet.length == 0 ? graphs.skip(max - count) : 0;
        }
        return count;
    }

    /** Leaps through the triple's graphs and the wanted ones in turn, since either may be a million. */
    private boolean nextGraph() {
        for (graph = graphs.next(); graph != GraphsOfTriple.END; graph = graphs.next()) {
            int found = graphSet.length == 0 ? 0 : Arrays.binarySearch(graphSet, graph);
            if (found >= 0) {
                return true;
            }
            graphs.seek(~found < graphSet.length ? graphSet[~found] : GraphsOfTriple.END);
        }
        return false;
    }

    @Override
    public String name() {
        return triples.name();
    }
}
