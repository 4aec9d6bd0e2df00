package io.github.hdtsail.index;

import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.jspecify.annotations.Nullable;

/**
 * Reads the matches of triple patterns of one shape, in one order, without allocating. Reuse it for many patterns; it
 * is for one thread at a time.
 */
@InternalUseOnly
public interface TripleCursor {
    /** Starts over on a pattern. The arguments for the positions that this cursor leaves unbound are ignored. */
    void reset(long subject, long predicate, long object);

    /**
     * Writes the next matches to the columns from {@code offset} on. A null column is not computed.
     *
     * @return the number written, which is below {@code max} only at the end
     */
    int read(long @Nullable [] subjects, long @Nullable [] predicates, long @Nullable [] objects, int offset, int max);

    /**
     * Like {@link #read}, but writes each value of the {@linkplain TripleOrder#firstUnbound first unbound position}
     * once, with the number of its matches, which are not read. At least two positions must be unbound, and one pattern must be
     * read in one way only: as matches, as keys, or as keys with counts.
     */
    int readKeys(long[] keys, long @Nullable [] counts, int offset, int max);

    /**
     * Skips the matches whose {@linkplain TripleOrder#firstUnbound first unbound position} is below the key. It never
     * moves backwards.
     */
    void seek(long key);

    /** Skips up to {@code count} matches, faster than reading them, and returns how many there were. */
    long skip(long count);

    /** Names the structure that is read, for query plans. */
    String name();
}
