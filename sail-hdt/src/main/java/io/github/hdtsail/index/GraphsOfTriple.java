package io.github.hdtsail.index;

import io.github.hdtsail.succinct.BitVector;
import io.github.hdtsail.succinct.PackedInts;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/** Reads the graphs of a triple in ascending order, without allocating. Reuse it; it is for one thread at a time. */
@InternalUseOnly
public final class GraphsOfTriple {
    /** What {@link #next()} returns after the last graph. */
    public static final long END = Long.MAX_VALUE;

    private final Trie trie;
    private final BitVector tripleStarts;
    private final PackedInts graphs;

    // The last pair and its leaves, since a scan asks about the same one many times in a row.
    private long subject = TripleIndex.ANY;
    private long predicate = TripleIndex.ANY;
    private long firstLeaf;
    private long endLeaf;

    private long quad;
    private long endQuad;

    GraphsOfTriple(Trie trie, BitVector tripleStarts, PackedInts graphs) {
        this.trie = trie;
        this.tripleStarts = tripleStarts;
        this.graphs = graphs;
    }

    /** Starts over on a triple of node and predicate IDs. One that is not in the file has no graphs. */
    public void reset(long s, long p, long o) {
        if (s != subject || p != predicate) {
            long pair = trie.findPair(s, p);
            firstLeaf = pair == Trie.NO_PAIR ? 0 : trie.firstLeaf(pair);
            endLeaf = pair == Trie.NO_PAIR ? 0 : trie.endLeaf(pair, firstLeaf);
            subject = s;
            predicate = p;
        }
        long triple = trie.findLeaf(firstLeaf, endLeaf, trie.leafIds().fromNode(o));
        quad = triple < 0 ? 0 : tripleStarts.select1(triple);
        endQuad = triple < 0 ? 0 : tripleStarts.nextOne(quad + 1, triple + 1);
    }

    /** Returns the number of graphs not yet read. */
    public long remaining() {
        return endQuad - quad;
    }

    /** Returns the next graph, or {@link #END}. */
    public long next() {
        return quad < endQuad ? graphs.get(quad++) : END;
    }

    /** Skips up to {@code max} graphs, and returns how many there were. */
    long skip(long max) {
        long count = Math.min(max, remaining());
        quad += count;
        return count;
    }

    /** Skips the graphs below this one. It never moves backwards. */
    public void seek(long graph) {
        quad = graphs.gallop(quad, endQuad, Math.max(graph, 0));
    }
}
