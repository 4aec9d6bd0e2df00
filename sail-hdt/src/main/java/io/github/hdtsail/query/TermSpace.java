package io.github.hdtsail.query;

import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.format.NodeReader;
import io.github.hdtsail.succinct.Bytes;
import java.util.Arrays;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * One ID for each term of a store, whatever its positions: its node ID if it has one; else its predicate ID, counted on
 * from the nodes; else its graph ID, counted on from those. Translations go through bounded caches. Thread-safe.
 */
final class TermSpace {
    static final long UNBOUND = 0;
    static final long ABSENT = Dictionary.ABSENT;

    private static final int MAX_CACHE_BITS = 16;

    private final Dictionary dictionary;
    private final TermCodec codec;
    private final long nodes;
    private final long lastPredicate;
    private final long lastGraph;
    private final long[] literalRanges;
    private final long[] blankRanges;
    private final Translation fromPredicate;
    private final Translation toPredicate;
    private final Translation fromGraph;
    private final Translation toGraph;

    TermSpace(Dictionary dictionary, TermCodec codec) {
        this.dictionary = dictionary;
        this.codec = codec;
        nodes = dictionary.nodeCount();
        lastPredicate = nodes + dictionary.predicateCount();
        lastGraph = lastPredicate + dictionary.graphCount();
        literalRanges = dictionary.nodesStartingWith(Bytes.of("\""));
        blankRanges = dictionary.nodesStartingWith(Bytes.of("_:"));
        fromPredicate = new Translation(dictionary.predicateCount());
        toPredicate = new Translation(Math.max(dictionary.predicateCount(), Batch.MAX_ROWS));
        fromGraph = new Translation(dictionary.graphCount());
        toGraph = new Translation(dictionary.graphCount());
    }

    /** Returns the last ID of a node. */
    long nodeCount() {
        return nodes;
    }

    /** Returns the last ID of any term of the store. */
    long size() {
        return lastGraph;
    }

    NodeReader newReader() {
        return new NodeReader(dictionary);
    }

    Value value(long term, NodeReader reader) {
        if (term <= nodes) {
            return codec.node(term, reader);
        }
        return term <= lastPredicate
                ? codec.predicate(term - nodes, reader.scratch())
                : codec.graph(term - lastPredicate, reader.scratch());
    }

    /** Tells whether two terms are IRIs of one sorted section, so that ORDER BY puts them in the order of their IDs. */
    boolean sortByIds(long a, long b) {
        return Math.min(a, b) > 0
                && Math.max(a, b) <= nodes
                && kindOfNode(a) == Kind.IRI
                && kindOfNode(b) == Kind.IRI
                && dictionary.sectionOf(a) == dictionary.sectionOf(b);
    }

    /** Returns the ID of a value, or {@link #ABSENT}. */
    long id(Value value) {
        long id = codec.nodeId(value);
        if (id > 0 || !value.isResource()) {
            return id;
        }
        id = codec.predicateId(value);
        if (id > 0) {
            return nodes + id;
        }
        id = lastGraph == lastPredicate ? ABSENT : codec.graphId((Resource) value);
        return id > 0 ? lastPredicate + id : ABSENT;
    }

    long ofPredicate(long predicate) {
        long known = fromPredicate.get(predicate);
        return known != 0 ? known : fromPredicate.put(predicate, id(codec.predicate(predicate, new Bytes())));
    }

    /** Returns the ID as a predicate of any term, or {@link #ABSENT}. */
    long asPredicate(long term) {
        if (term > nodes) {
            return term <= lastPredicate ? term - nodes : ABSENT;
        }
        long known = toPredicate.get(term);
        return known != 0 ? known : toPredicate.put(term, codec.predicateId(value(term, newReader())));
    }

    long ofGraph(long graph) {
        long known = fromGraph.get(graph);
        return known != 0 ? known : fromGraph.put(graph, id(codec.graph(graph, new Bytes())));
    }

    /** Returns the ID as a named graph of any term, or {@link #ABSENT}. */
    long asGraph(long term) {
        if (term > lastPredicate) {
            return term <= lastGraph ? term - lastPredicate : ABSENT;
        }
        long known = toGraph.get(term);
        if (known != 0) {
            return known;
        }
        return toGraph.put(term, value(term, newReader()) instanceof Resource name ? codec.graphId(name) : ABSENT);
    }

    /** Tells a node's kind from where it lies in the sorted dictionary. */
    Kind kindOfNode(long node) {
        return within(literalRanges, node) ? Kind.LITERAL : within(blankRanges, node) ? Kind.BLANK : Kind.IRI;
    }

    private static boolean within(long[] ranges, long id) {
        int found = Arrays.binarySearch(ranges, id);
        return ((found < 0 ? -found - 1 : found + 1) & 1) == 1;
    }

    /** The kinds of RDF term. */
    enum Kind {
        IRI,
        BLANK,
        LITERAL,
        OTHER
    }

    /** A direct-mapped cache. Its entries are immutable, so threads may race on it. */
    private static final class Translation {
        private final @Nullable Entry[] entries;

        Translation(long expected) {
            entries = new Entry[1 << Math.min(MAX_CACHE_BITS, Long.SIZE - Long.numberOfLeadingZeros(expected))];
        }

        long get(long from) {
            Entry entry = entries[(int) from & (entries.length - 1)];
            return entry != null && entry.from == from ? entry.to : 0;
        }

        long put(long from, long to) {
            entries[(int) from & (entries.length - 1)] = new Entry(from, to);
            return to;
        }
    }

    private record Entry(long from, long to) {}
}
