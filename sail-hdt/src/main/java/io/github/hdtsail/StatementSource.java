package io.github.hdtsail;

import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.index.GraphIndex;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.IndexKind;
import io.github.hdtsail.index.QuadCursor;
import io.github.hdtsail.index.TripleCursor;
import io.github.hdtsail.index.TripleIndex;
import io.github.hdtsail.index.TripleOrder;
import io.github.hdtsail.query.QueryEngine;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.iteration.EmptyIteration;
import org.eclipse.rdf4j.common.order.StatementOrder;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * An open store seen as RDF4J statements: what connections, queries and statistics all read.
 * Thread-safe.
 *
 * <p>A file with graphs has one statement for each graph that a triple is in. In any other file, all
 * triples are in the default graph.
 */
final class StatementSource {
    private static final CloseableIteration<Statement> NO_STATEMENTS = new EmptyIteration<>();
    private static final long[] ALL_GRAPHS = {};

    private final HDTStore store;
    private final Prefixes prefixes;
    private final TripleIndex index;
    private final @Nullable GraphIndex graphs;
    private final ValueBridge values;
    private final @Nullable QueryEngine engine;
    private final long queryMemoryLimit;
    private final Duration queryTimeLimit;
    private final ScanOrders orders;
    private final Comparator<Value> comparator;

    // Made at their first use, since most programs never need them.
    private @Nullable Pages pages;
    private @Nullable String fingerprint;

    StatementSource(HDTStore store, HDTSailOptions options) {
        this.prefixes = new Prefixes(store, options.prefixes());
        this.store = store;
        this.index = store.index();
        this.graphs = store.graphs();
        this.values = new ValueBridge(store);
        this.queryMemoryLimit = options.queryMemoryLimit();
        this.queryTimeLimit = options.queryTimeLimit();
        this.engine = options.nativeJoins() ? new QueryEngine(store, values, options.queryMemoryLimit()) : null;
        this.orders = new ScanOrders(index);
        this.comparator = new NodeComparator(values);
    }

    HDTStore store() {
        return store;
    }

    long queryMemoryLimit() {
        return queryMemoryLimit;
    }

    Duration queryTimeLimit() {
        return queryTimeLimit;
    }

    /** Returns the engine for joins on IDs, or null if those are turned off. */
    @Nullable
    QueryEngine engine() {
        return engine;
    }

    void close() {
        try (store) {
            if (engine != null) {
                engine.close();
            }
        }
    }

    Prefixes prefixes() {
        return prefixes;
    }

    ValueBridge values() {
        return values;
    }

    ScanOrders orders() {
        return orders;
    }

    Comparator<Value> comparator() {
        return comparator;
    }

    synchronized Pages pages() {
        if (pages == null) {
            pages = new Pages(store, values);
        }
        return pages;
    }

    synchronized String fingerprint(IndexKind kind, Supplier<Model> header) {
        if (fingerprint == null) {
            fingerprint = Fingerprint.of(store.read(store.file()::revision), kind, header.get());
        }
        return fingerprint;
    }

    CloseableIteration<Resource> namedGraphs(StopSignal stop) {
        return graphs == null ? new EmptyIteration<>() : new GraphNames(this, graphs, stop);
    }

    boolean hasNamedGraphs() {
        return graphs != null && graphs.namedGraphCount() > 0;
    }

    /**
     * Looks up the terms of a pattern.
     *
     * @param contexts the graphs to search, where null is the default graph; none means all
     */
    ResolvedPattern resolve(
            @Nullable Resource subject,
            @Nullable IRI predicate,
            @Nullable Value object,
            @Nullable Resource... contexts) {
        return new ResolvedPattern(
                subject,
                predicate,
                object,
                subject == null ? TripleIndex.ANY : values.nodeId(subject),
                predicate == null ? TripleIndex.ANY : values.predicateId(predicate),
                object == null ? TripleIndex.ANY : values.nodeId(object),
                graphSet(contexts));
    }

    private long @Nullable [] graphSet(@Nullable Resource[] contexts) {
        Objects.requireNonNull(contexts, "contexts must not be null; the default graph is (Resource) null");
        if (contexts.length == 0) {
            return ALL_GRAPHS;
        }
        if (graphs == null) {
            return Arrays.asList(contexts).contains(null) ? ALL_GRAPHS : null;
        }
        long[] ids = new long[contexts.length];
        for (int i = 0; i < ids.length; i++) {
            Resource context = contexts[i];
            ids[i] = context == null ? graphs.defaultGraph() : values.graphId(context);
        }
        Arrays.sort(ids);
        int kept = 0;
        for (long id : ids) {
            if (id != Dictionary.ABSENT && (kept == 0 || id != ids[kept - 1])) {
                ids[kept++] = id;
            }
        }
        return kept == 0 ? null : Arrays.copyOf(ids, kept);
    }

    /** Returns the exact number of statements in some graphs, without reading them. */
    long size(@Nullable Resource... contexts) {
        long[] graphSet = graphSet(contexts);
        if (graphSet == null) {
            return 0;
        }
        return store.read(() -> graphs == null ? index.size() : graphs.count(graphSet));
    }

    /**
     * Returns the number of matches, without reading them. It is exact for a file without graphs.
     * Otherwise it supposes that the pattern's triples are spread over the graphs like all others.
     */
    long estimate(ResolvedPattern pattern) {
        if (pattern.isHopeless()) {
            return 0;
        }
        return store.read(() -> {
            long triples = index.count(pattern.subjectId(), pattern.predicateId(), pattern.objectId());
            if (graphs == null || triples == 0) {
                return triples;
            }
            double share = (double) triples / (double) index.size();
            return (long) Math.ceil(share * (double) graphs.count(Objects.requireNonNull(pattern.graphSet())));
        });
    }

    boolean contains(ResolvedPattern pattern) {
        if (pattern.isHopeless()) {
            return false;
        }
        return store.read(() -> {
            if (graphs != null) {
                return searchQuads(graphs, pattern, order(pattern, null), false).skip(1) > 0;
            }
            return index.search(pattern.subjectId(), pattern.predicateId(), pattern.objectId())
                            .skip(1)
                    > 0;
        });
    }

    /**
     * Returns the matches of a pattern.
     *
     * @param order one of the pattern's supported orders, or null for the cheapest
     * @param stop makes the iteration throw from the moment it is raised
     */
    CloseableIteration<? extends Statement> scan(
            ResolvedPattern pattern, @Nullable StatementOrder order, StopSignal stop) {
        TripleOrder tripleOrder = order(pattern, order);
        if (pattern.isHopeless()) {
            return NO_STATEMENTS;
        }
        return store.read(() -> {
            StatementScan scan = graphs == null
                    ? new TripleScan(this, pattern, searchTriples(pattern, tripleOrder), stop)
                    : new QuadScan(
                            this,
                            pattern,
                            searchQuads(graphs, pattern, tripleOrder, order != null),
                            graphs.defaultGraph(),
                            stop);
            // Most scans of a join end within their first batch, and so enter the store only once.
            scan.readBatch();
            return scan;
        });
    }

    private TripleOrder order(ResolvedPattern pattern, @Nullable StatementOrder wanted) {
        return orders.choose(pattern.subject() != null, pattern.predicate() != null, pattern.object() != null, wanted);
    }

    private TripleCursor searchTriples(ResolvedPattern pattern, TripleOrder order) {
        TripleCursor cursor =
                index.cursor(pattern.subject() != null, pattern.predicate() != null, pattern.object() != null, order);
        cursor.reset(pattern.subjectId(), pattern.predicateId(), pattern.objectId());
        return cursor;
    }

    private static QuadCursor searchQuads(
            GraphIndex graphs, ResolvedPattern pattern, TripleOrder order, boolean sorted) {
        long[] graphSet = Objects.requireNonNull(pattern.graphSet());
        return graphs.search(pattern.subjectId(), pattern.predicateId(), pattern.objectId(), graphSet, order, sorted);
    }

    /** Returns the name of the index that a scan with these positions bound would read. */
    String indexName(boolean s, boolean p, boolean o, @Nullable StatementOrder order) {
        return store.read(
                () -> index.cursor(s, p, o, orders.choose(s, p, o, order)).name());
    }
}
