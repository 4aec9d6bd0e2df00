package io.github.hdtsail;

import io.github.hdtsail.LiteralSuffixes.Suffix;
import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.NodeReader;
import io.github.hdtsail.format.Terms;
import io.github.hdtsail.format.UnsupportedHDTException;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.query.TermCodec;
import io.github.hdtsail.succinct.Bytes;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * Turns the IDs of one store into RDF4J values, and values into IDs.
 *
 * <p>Values are decoded in full, so they outlive the store. Each carries its ID, which makes the
 * way back in free. Both directions go through small direct-mapped caches of short terms: under
 * 100 kB when empty, and about 3 MB when full of typical IRIs. Thread-safe and lock-free.
 */
final class ValueBridge implements TermCodec {
    private static final int NODE_SLOTS = 1 << 14;
    private static final int PREDICATE_SLOTS = 1 << 11;
    private static final int GRAPH_SLOTS = 1 << 10;

    /** For the constants of queries, which a nested-loop join presents again for every row. */
    private static final int LOCATED_SLOTS = 1 << 9;

    /** Longer terms seldom repeat, and would leave the caches without a bound in bytes. */
    private static final int MAX_CACHED_BYTES = 160;

    private static final int LONG_TERM = 1 << 20;

    private final HDTStore store;
    private final Dictionary dictionary;
    private final LiteralSuffixes suffixes = new LiteralSuffixes();
    private final Space nodes = new Space(NODE_SLOTS);
    private final Space predicates = new Space(PREDICATE_SLOTS);
    private final Space graphs = new Space(GRAPH_SLOTS);

    ValueBridge(HDTStore store) {
        this.store = store;
        this.dictionary = store.dictionary();
    }

    /**
     * Returns the subject or object with this ID. The caller must be within {@link HDTStore#read}.
     *
     * @param scratch working space, whose content is lost
     */
    Value node(long id, Bytes scratch) {
        HDTValue value = nodes.cached(id);
        if (value == null) {
            dictionary.extractNode(id, scratch);
            value = decode(scratch, nodes, id);
        }
        return value;
    }

    @Override
    public Value node(long id, NodeReader reader) {
        HDTValue value = nodes.cached(id);
        return value != null ? value : decode(reader.read(id), nodes, id);
    }

    /** Returns the predicate with this ID, on the same terms as {@link #node}. */
    @Override
    public IRI predicate(long id, Bytes scratch) {
        HDTValue value = predicates.cached(id);
        if (value == null) {
            dictionary.extractPredicate(id, scratch);
            value = decode(scratch, predicates, id);
        }
        return (IRI) value;
    }

    /** Returns the name of a graph other than the default graph, on the same terms as {@link #node}. */
    @Override
    public Resource graph(long id, Bytes scratch) {
        HDTValue value = graphs.cached(id);
        if (value == null) {
            dictionary.extractGraph(id, scratch);
            value = decode(scratch, graphs, id);
        }
        return asResource(value, "a graph name");
    }

    /** Returns a value that stands where RDF allows no literal. */
    Resource asResource(Value value, String role) {
        if (!value.isResource()) {
            throw new HDTException(
                    store.path(),
                    "the literal " + Terms.printable(value.toString()) + " is " + role + ", which RDF forbids");
        }
        return (Resource) value;
    }

    /** Returns the ID of any value as a subject or object, or {@link Dictionary#ABSENT}. */
    @Override
    public long nodeId(Value value) {
        return id(value, nodes);
    }

    /** Returns the ID of any value as a predicate, or {@link Dictionary#ABSENT}. */
    @Override
    public long predicateId(Value value) {
        return value.isIRI() ? id(value, predicates) : Dictionary.ABSENT;
    }

    /** Returns the ID of any resource as a graph name, or {@link Dictionary#ABSENT}. */
    @Override
    public long graphId(Resource name) {
        // An empty IRI is spelt like the default graph.
        return name.isIRI() && name.stringValue().isEmpty() ? Dictionary.ABSENT : id(name, graphs);
    }

    private long id(Value value, Space space) {
        if (value instanceof HDTValue own && own.space() == space.token) {
            return own.id();
        }
        int slot = value.hashCode() & (LOCATED_SLOTS - 1);
        HDTValue known = space.located.getAcquire(slot);
        return known != null && known.equals(value) ? known.id() : locate(value, space, slot);
    }

    private long locate(Value value, Space space, int slot) {
        Bytes term = new Bytes();
        if (!Terms.encode(value, term)) {
            return Dictionary.ABSENT;
        }
        long id = store.read(() -> {
            if (space == graphs) {
                return dictionary.locateGraph(term);
            }
            return space == nodes ? dictionary.locateNode(term) : dictionary.locatePredicate(term);
        });
        if (term.length() <= MAX_CACHED_BYTES) {
            // A copy is kept, because the caller's value may hold on to a whole store of its own.
            space.located.setRelease(slot, parse(term, space, id));
        }
        return id;
    }

    private HDTValue decode(Bytes term, Space space, long id) {
        if (term.length() > LONG_TERM) {
            return decodeLong(term, space, id);
        }
        HDTValue value = parse(term, space, id);
        space.remember(value, term);
        return value;
    }

    /** Java takes up to four times the bytes to make a string, and what else the heap holds is not ours to know. */
    private HDTValue decodeLong(Bytes term, Space space, long id) {
        try {
            return parse(term, space, id);
        } catch (OutOfMemoryError e) {
            throw new UnsupportedHDTException(
                    store.path(),
                    "the Java heap (-Xmx) has no room left for the %d bytes of the term %s"
                            .formatted(term.length(), Terms.printable(term)));
        }
    }

    private HDTValue parse(Bytes term, Space space, long id) {
        if (space != predicates && Terms.isLiteral(term)) {
            return parseLiteral(term, space, id);
        }
        if (space != predicates && Terms.isBlank(term)) {
            return new HDTBNode(term.toString("_:".length(), term.length()), space.token, id);
        }
        return new HDTIRI(term.toString(), space.token, id);
    }

    private HDTValue parseLiteral(Bytes term, Space space, long id) {
        int quote = Terms.closingQuote(term);
        Suffix suffix = quote > 0 ? suffixes.resolve(term.array(), quote + 1, term.length()) : null;
        if (suffix == null) {
            // Not a well-formed literal. All of it becomes the label, so that nothing is lost.
            return new HDTLiteral(term.toString(), LiteralSuffixes.PLAIN, space.token, id);
        }
        return new HDTLiteral(term.toString(1, quote), suffix, space.token, id);
    }

    /** One of the dictionary's three ID spaces, with its caches. */
    private static final class Space {
        final Object token = new Object();

        /** Values that came from outside, by hash code, each with its ID or ABSENT. */
        final AtomicReferenceArray<@Nullable HDTValue> located = new AtomicReferenceArray<>(LOCATED_SLOTS);

        private final AtomicReferenceArray<@Nullable HDTValue> decoded;
        private final int mask;

        Space(int slots) {
            this.decoded = new AtomicReferenceArray<>(slots);
            this.mask = slots - 1;
        }

        @Nullable
        HDTValue cached(long id) {
            HDTValue value = decoded.getAcquire((int) id & mask);
            return value != null && value.id() == id ? value : null;
        }

        void remember(HDTValue value, Bytes term) {
            if (term.length() <= MAX_CACHED_BYTES) {
                decoded.setRelease((int) value.id() & mask, value);
            }
        }
    }
}
