package io.github.hdtsail.index;

import static io.github.hdtsail.index.TripleIndex.ANY;

import io.github.hdtsail.succinct.BitVector;
import io.github.hdtsail.succinct.PackedInts;

/** The quads of adjacent triples, in one graph or in all, in SPOG order. Each is found in constant time. */
final class QuadRange implements Matches {
    private final Trie trie;
    private final BitVector tripleStarts;
    private final PackedInts graphs;
    private final Occurrences byGraph;
    private final long graph;

    /** Ranks among the graph's quads, or for all graphs, positions. */
    private final long first;

    private final long end;

    /** The pattern's bound positions must be a prefix of SPO. The graph exists, or is the wildcard. */
    QuadRange(
            Trie trie,
            BitVector tripleStarts,
            PackedInts graphs,
            Occurrences byGraph,
            long s,
            long p,
            long o,
            long graph) {
        this.trie = trie;
        this.tripleStarts = tripleStarts;
        this.graphs = graphs;
        this.byGraph = byGraph;
        this.graph = graph;
        long[] triples = triples(s, p, o);
        first = quadsBefore(triples[0]);
        end = quadsBefore(triples[1]);
    }

    /** Returns the position of the first triple that matches, and the one after the last. */
    private long[] triples(long s, long p, long o) {
        if (s == ANY) {
            return new long[] {0, trie.leaves().size()};
        }
        long root = trie.rootIds().fromNode(s);
        long pair = root == 0 ? Trie.NO_PAIR : p == ANY ? trie.firstPair(root) : trie.findPair(s, p);
        if (pair == Trie.NO_PAIR) {
            return new long[2];
        }
        long from = trie.firstLeaf(pair);
        long to = trie.firstLeaf(p == ANY ? trie.endPair(root, pair) : pair + 1);
        if (o == ANY) {
            return new long[] {from, to};
        }
        long leaf = trie.findLeaf(from, to, trie.leafIds().fromNode(o));
        return leaf < 0 ? new long[2] : new long[] {leaf, leaf + 1};
    }

    private long quadsBefore(long triple) {
        long position = tripleStarts.select1(triple);
        return graph == ANY ? position : byGraph.rank(graph, position);
    }

    @Override
    public long size() {
        return end - first;
    }

    @Override
    public void read(long offset, int count, Visitor visitor) {
        long[] positions = new long[count];
        if (graph != ANY && count > 0) {
            byGraph.select(graph, first + offset, positions, count);
        }
        for (int i = 0; i < count; i++) {
            long quad = graph == ANY ? first + offset + i : positions[i];
            long triple = tripleStarts.rank1(quad + 1) - 1;
            long pair = trie.pairEnds().rank1(triple);
            visitor.visit(
                    trie.rootIds().toNode(trie.rootOf(pair)),
                    trie.predicates().get(pair),
                    trie.leafIds().toNode(trie.leaves().get(triple)),
                    graphs.get(quad));
        }
    }
}
