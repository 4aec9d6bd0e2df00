package io.github.hdtsail.index;

import io.github.hdtsail.succinct.BitVector;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/** Reads the triples of a graph in SPO order, without allocating. Reuse it; it is for one thread at a time. */
@InternalUseOnly
public final class TriplesOfGraph {
    private static final int BATCH = 16;

    private final Trie trie;
    private final BitVector tripleStarts;
    private final Occurrences byGraph;
    private final long[] quads = new long[BATCH];

    private long graph;
    private long size;
    private long firstRank;
    private long rank;
    private long triple;
    private long pair;

    TriplesOfGraph(Trie trie, BitVector tripleStarts, Occurrences byGraph) {
        this.trie = trie;
        this.tripleStarts = tripleStarts;
        this.byGraph = byGraph;
    }

    /** Starts over, before the first triple of a graph, which may be any number. */
    public void reset(long graphId) {
        reset(graphId, 0);
    }

    /** Starts over, before the triple of a rank in the graph. */
    void reset(long graphId, long from) {
        graph = graphId;
        size = byGraph.count(graphId);
        firstRank = from;
        rank = from;
    }

    /** Moves to the next triple, and tells whether there is one. Only then may its terms be asked for. */
    public boolean next() {
        if (rank == size) {
            return false;
        }
        int slot = (int) ((rank - firstRank) % BATCH);
        if (slot == 0) {
            byGraph.select(graph, rank, quads, (int) Math.min(BATCH, size - rank));
        }
        rank++;
        triple = tripleStarts.rank1(quads[slot] + 1) - 1;
        pair = trie.pairEnds().rank1(triple);
        return true;
    }

    /** Returns the subject's node ID. */
    public long subject() {
        return trie.rootIds().toNode(trie.rootOf(pair));
    }

    public long predicate() {
        return trie.predicates().get(pair);
    }

    /** Returns the object's node ID. */
    public long object() {
        return trie.leafIds().toNode(trie.leaves().get(triple));
    }

    public long graph() {
        return graph;
    }

    /** Returns the triple's position in the file. */
    long position() {
        return triple;
    }
}
