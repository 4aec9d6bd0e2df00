package io.github.hdtsail;

import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.TripleCursor;
import io.github.hdtsail.index.TripleIndex;
import io.github.hdtsail.index.TripleOrder;
import java.util.Comparator;
import java.util.Objects;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.iteration.EmptyIteration;
import org.eclipse.rdf4j.common.order.StatementOrder;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * An open store seen as RDF4J statements: what connections, queries and statistics all read.
 * Thread-safe.
 *
 * <p>This is the one place that knows about graphs. A file's triples are all in the default graph.
 */
final class StatementSource {
    private static final CloseableIteration<Statement> NO_STATEMENTS = new EmptyIteration<>();

    private final HDTStore store;
    private final TripleIndex index;
    private final ValueBridge values;
    private final ScanOrders orders;
    private final Comparator<Value> comparator;

    StatementSource(HDTStore store) {
        this.store = store;
        this.index = store.index();
        this.values = new ValueBridge(store);
        this.orders = new ScanOrders(index);
        this.comparator = new NodeComparator(values);
    }

    HDTStore store() {
        return store;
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

    CloseableIteration<Resource> namedGraphs() {
        return new EmptyIteration<>();
    }

    boolean hasNamedGraphs() {
        return false;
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
                includesDefaultGraph(contexts));
    }

    private static boolean includesDefaultGraph(@Nullable Resource[] contexts) {
        Objects.requireNonNull(contexts, "contexts must not be null; the default graph is (Resource) null");
        for (Resource context : contexts) {
            if (context == null) {
                return true;
            }
        }
        return contexts.length == 0;
    }

    /** Returns the exact number of matches, without reading them. */
    long count(ResolvedPattern pattern) {
        if (pattern.isHopeless()) {
            return 0;
        }
        store.enter();
        try {
            return index.count(pattern.subjectId(), pattern.predicateId(), pattern.objectId());
        } finally {
            store.exit();
        }
    }

    boolean contains(ResolvedPattern pattern) {
        if (pattern.isHopeless()) {
            return false;
        }
        store.enter();
        try {
            return index.search(pattern.subjectId(), pattern.predicateId(), pattern.objectId())
                            .skip(1)
                    > 0;
        } finally {
            store.exit();
        }
    }

    /**
     * Returns the matches of a pattern.
     *
     * @param order one of the pattern's supported orders, or null for the cheapest
     * @param stop makes the iteration throw from the moment it is raised
     */
    CloseableIteration<? extends Statement> scan(
            ResolvedPattern pattern, @Nullable StatementOrder order, StopSignal stop) {
        boolean s = pattern.subject() != null;
        boolean p = pattern.predicate() != null;
        boolean o = pattern.object() != null;
        TripleOrder tripleOrder = orders.choose(s, p, o, order);
        if (pattern.isHopeless()) {
            return NO_STATEMENTS;
        }
        store.enter();
        try {
            TripleCursor cursor = index.cursor(s, p, o, tripleOrder);
            cursor.reset(pattern.subjectId(), pattern.predicateId(), pattern.objectId());
            StatementScan scan = new StatementScan(this, pattern, cursor, stop);
            // Most scans of a join end within their first batch, and so enter the store only once.
            scan.readBatch();
            return scan;
        } finally {
            store.exit();
        }
    }

    /** Returns the name of the index that a scan with these positions bound would read. */
    String indexName(boolean s, boolean p, boolean o, @Nullable StatementOrder order) {
        store.enter();
        try {
            return index.cursor(s, p, o, orders.choose(s, p, o, order)).name();
        } finally {
            store.exit();
        }
    }
}
