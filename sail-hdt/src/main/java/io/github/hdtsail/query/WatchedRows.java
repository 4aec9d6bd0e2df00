package io.github.hdtsail.query;

import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.query.BindingSet;

/** Rows between two of RDF4J's operators. They notice the query's stop, and tell a listener of their passing. */
final class WatchedRows implements CloseableIteration<BindingSet> {
    /** Hears of nothing. */
    static final Listener DEAF = new Listener() {};

    private final CloseableIteration<BindingSet> rows;
    private final QueryGuard guard;
    private final Listener listener;

    WatchedRows(CloseableIteration<BindingSet> rows, QueryGuard guard, Listener listener) {
        this.rows = rows;
        this.guard = guard;
        this.listener = listener;
    }

    @Override
    public boolean hasNext() {
        guard.check();
        boolean more = rows.hasNext();
        if (!more) {
            listener.exhausted();
        }
        return more;
    }

    @Override
    public BindingSet next() {
        BindingSet row = rows.next();
        listener.passed(row);
        return row;
    }

    @Override
    public void close() {
        listener.closed();
        rows.close();
    }

    interface Listener {
        default void passed(BindingSet row) {}

        default void exhausted() {}

        /** May come from any thread, and more than once. */
        default void closed() {}
    }
}
