package io.github.hdtsail.index;

import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.succinct.BitVector;
import io.github.hdtsail.succinct.BitWriter;
import io.github.hdtsail.succinct.ByteReader;
import io.github.hdtsail.succinct.ByteSink;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.PackedInts;
import io.github.hdtsail.succinct.ScratchFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * Which triples are in which graphs, on the dictionary's IDs. It adds a fourth level under the file's {@link Trie}: all
 * quads in SPOG order, each stored as its graph, and for each graph the positions of its quads.
 *
 * <p>A <i>graph set</i> is an array of distinct graph IDs in ascending order; as with RDF4J's contexts, the empty
 * one stands for all. Safe for any number of threads.
 *
 * <p>Space: about {@code 5 + 2 log2(graphs)} bits a quad. Time does not depend on the number of graphs: the graphs of a
 * triple cost a search for the triple and a select, and each triple of a graph costs three ranks.
 */
@InternalUseOnly
public final class GraphIndex {
    private static final int SELECT_SAMPLING = 5;

    private final TripleIndex triples;
    private final Trie trie;
    private final long defaultGraph;
    private final long namedGraphCount;
    private final PackedInts graphs;

    /** A bit for each quad, set on the first of a triple, and a last set bit after them. */
    private final BitVector tripleStarts;

    private final Occurrences byGraph;

    GraphIndex(HDTFile file, TripleIndex triples, Trie trie, ByteReader in) {
        this.triples = triples;
        this.trie = trie;
        long graphCount = file.dictionary().graphCount();
        defaultGraph = in.readLong();
        if (defaultGraph != Dictionary.ABSENT && (defaultGraph < 1 || defaultGraph > graphCount)) {
            throw in.malformed("the default graph is " + defaultGraph + " of " + graphCount);
        }
        namedGraphCount = in.readBounded(graphCount, "the number of named graphs");
        graphs = PackedInts.read(in);
        in.expect(graphs.width(), PackedInts.widthOf(graphCount), "the width of a graph");
        tripleStarts = BitVector.read(in);
        in.expect(graphs.size(), tripleStarts.size() - 1, "the number of quads");
        in.expect(tripleStarts.ones() - 1, triples.size(), "the number of triples in graphs");
        byGraph = Occurrences.read(in, graphs.size(), graphCount);
    }

    /** Writes the index of a file with graphs, in linear time and constant heap. */
    static void write(HDTFile file, Path scratch, ByteSink out) throws IOException {
        long graphCount = file.dictionary().graphCount();
        int width = PackedInts.widthOf(graphCount);
        try (ScratchFile graphIds = new ScratchFile(scratch);
                ScratchFile startBits = new ScratchFile(scratch)) {
            PackedInts.Writer ids = new PackedInts.Writer(graphIds.sink(), width);
            BitWriter starts = new BitWriter(startBits.sink());
            long[] previous = {-1};
            file.graphMembership().forEach(scratch, (triple, graph) -> {
                ids.add(graph);
                starts.add(triple != previous[0]);
                previous[0] = triple;
            });
            starts.add(true);
            ids.finish();
            starts.finish();

            long defaultGraph = file.dictionary().locateGraph(new Bytes());
            out.writeLong(defaultGraph);
            out.writeLong(defaultGraph == Dictionary.ABSENT ? graphCount : graphCount - 1);
            PackedInts graphs = new PackedInts(graphIds.bytes(), ids.count(), width);
            graphs.writeTo(out);
            BitVector.write(startBits.bytes(), starts.size(), SELECT_SAMPLING, BitVector.SPARSE_SAMPLES, out);
            Occurrences.write(graphs, graphCount, PredicateLayout.POSITION_LISTS, scratch, out);
        }
    }

    /** Returns the number of quads. */
    public long size() {
        return graphs.size();
    }

    /** Returns the ID of the default graph, or {@link Dictionary#ABSENT}. */
    public long defaultGraph() {
        return defaultGraph;
    }

    /** Returns the number of graphs other than the default graph. */
    public long namedGraphCount() {
        return namedGraphCount;
    }

    /** Returns the number of triples in a graph, which may be any number, in constant time. */
    public long count(long graph) {
        return byGraph.count(graph);
    }

    /** Returns the number of quads in a graph set, in time linear in its length. */
    public long count(long[] graphSet) {
        long sum = 0;
        for (long graph : graphSet) {
            sum += count(graph);
        }
        return graphSet.length == 0 ? size() : sum;
    }

    /** Returns a cursor on the graphs of one triple at a time. It starts empty. */
    public GraphsOfTriple graphsOfTriple() {
        return new GraphsOfTriple(trie, tripleStarts, graphs);
    }

    /** Returns a cursor on the triples of one graph at a time. It starts empty. */
    public TriplesOfGraph triplesOfGraph() {
        return new TriplesOfGraph(trie, tripleStarts, byGraph);
    }

    /** Returns the quads of a pattern that binds a prefix of SPO, in a graph that exists or in all. */
    QuadRange range(long subject, long predicate, long object, long graph) {
        return new QuadRange(trie, tripleStarts, graphs, byGraph, subject, predicate, object, graph);
    }

    /** Returns the quads that match a pattern within a graph set, in any order. */
    public QuadCursor search(long subject, long predicate, long object, long[] graphSet) {
        List<TripleOrder> orders =
                triples.orders(subject != TripleIndex.ANY, predicate != TripleIndex.ANY, object != TripleIndex.ANY);
        return search(subject, predicate, object, graphSet, orders.get(0), false);
    }

    /**
     * Returns the quads that match a pattern within a graph set. It reads the pattern's triples or the graphs' triples,
     * whichever are fewer.
     *
     * @param order one of the pattern's {@linkplain TripleIndex#orders orders}
     * @param sorted whether the quads must ascend by that order's {@linkplain TripleOrder#firstUnbound first unbound
     *     position}; otherwise they come in any order
     */
    public QuadCursor search(
            long subject, long predicate, long object, long[] graphSet, TripleOrder order, boolean sorted) {
        boolean s = subject != TripleIndex.ANY;
        boolean p = predicate != TripleIndex.ANY;
        boolean o = object != TripleIndex.ANY;
        long inGraphs = count(graphSet);
        if (graphSet.length > 0 && inGraphs <= triples.count(subject, predicate, object)) {
            int key = order.firstUnbound(s, p, o);
            if (!sorted || key == TripleOrder.SPO.firstUnbound(s, p, o)) {
                return new GraphFirstCursor(this, subject, predicate, object, graphSet);
            }
            if (inGraphs <= SortedQuadCursor.MAX_QUADS) {
                return new SortedQuadCursor(new GraphFirstCursor(this, subject, predicate, object, graphSet), key);
            }
        }
        TripleCursor matches = triples.cursor(s, p, o, order);
        matches.reset(subject, predicate, object);
        return new TripleFirstCursor(matches, graphsOfTriple(), graphSet);
    }
}
