package io.github.hdtsail.index;

import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.jspecify.annotations.Nullable;

/** Reads the matches of one quad pattern, without allocating for each. For one thread at a time. */
@InternalUseOnly
public abstract class QuadCursor {
    /** The terms of the match that {@link #advance()} has found. */
    long subject;

    long predicate;
    long object;
    long graph;

    QuadCursor() {}

    /** Moves to the next match, and tells whether there is one. */
    abstract boolean advance();

    /** Names the structure that is read, for query plans. */
    public abstract String name();

    /**
     * Writes the next matches to those of the columns that are not null, from their start.
     *
     * @return the number written, which is below {@code max} only at the end
     */
    public final int read(
            long @Nullable [] subjects,
            long @Nullable [] predicates,
            long @Nullable [] objects,
            long @Nullable [] graphs,
            int max) {
        int count = 0;
        for (; count < max && advance(); count++) {
            put(subject, subjects, count);
            put(predicate, predicates, count);
            put(object, objects, count);
            put(graph, graphs, count);
        }
        return count;
    }

    /** Skips up to {@code max} matches, and returns how many there were. */
    public long skip(long max) {
        long count = 0;
        while (count < max && advance()) {
            count++;
        }
        return count;
    }

    private static void put(long id, long @Nullable [] column, int row) {
        if (column != null) {
            column[row] = id;
        }
    }
}
