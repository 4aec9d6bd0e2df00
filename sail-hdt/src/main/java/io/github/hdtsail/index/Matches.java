package io.github.hdtsail.index;

import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/** The matches of one pattern, numbered from 0 in an order that depends only on the file and the kind of index. */
@InternalUseOnly
public interface Matches {
    /** Returns the exact number of matches. */
    long size();

    /** Visits {@code count} matches from the one at {@code offset} on. They must all exist. */
    void read(long offset, int count, Visitor visitor);

    /** Receives matches. */
    @FunctionalInterface
    interface Visitor {
        /** Takes node, predicate and graph IDs. In a file without graphs, the graph is {@link TripleIndex#ANY}. */
        void visit(long subject, long predicate, long object, long graph);
    }
}
