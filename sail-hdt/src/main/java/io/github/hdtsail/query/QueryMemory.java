package io.github.hdtsail.query;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.rdf4j.query.QueryInterruptedException;

/** Counts what one query keeps on the heap, against its own limit and against one for all queries. Thread-safe. */
final class QueryMemory {
    /** All queries of all Sails share the heap. */
    private static final AtomicLong IN_USE = new AtomicLong();

    private static final long SHARED_LIMIT = Runtime.getRuntime().maxMemory() / 2;

    private final long limit;
    private long used;
    private boolean closed;

    QueryMemory(long limit) {
        this.limit = limit;
    }

    /**
     * Counts bytes that are about to be allocated; a negative number gives some back.
     *
     * @throws QueryMemoryException if they are too many
     */
    synchronized void reserve(long bytes, String purpose) {
        if (closed) {
            throw new QueryInterruptedException("The query was stopped");
        }
        used += bytes;
        long all = IN_USE.addAndGet(bytes);
        if (bytes > 0 && used > limit) {
            throw new QueryMemoryException("The query needs more than its memory limit of " + limit + " bytes for "
                    + purpose + "; narrow it, or raise the heap or the option queryMemoryLimit");
        }
        if (bytes > 0 && all > Math.max(limit, SHARED_LIMIT)) {
            throw new QueryMemoryException("The running queries together have reached their memory limit, half of the"
                    + " heap, and this one needs more for " + purpose + "; try again later");
        }
    }

    /** Returns a longer copy of an array, which counts in place of the original. */
    long[] grow(long[] array, long length, String purpose) {
        reserveArray(length, Long.BYTES, purpose);
        long[] longer = Arrays.copyOf(array, (int) length);
        reserve(-(long) Long.BYTES * array.length, purpose);
        return longer;
    }

    /** Counts an array that is about to be allocated. */
    void reserveArray(long length, int bytesPerEntry, String purpose) {
        if (length >= Integer.MAX_VALUE - Long.BYTES) {
            throw new QueryMemoryException("The query needs more than 2^31 entries, its memory limit, for " + purpose);
        }
        reserve(length * bytesPerEntry, purpose);
    }

    /** Gives everything back, and refuses more. */
    synchronized void close() {
        IN_USE.addAndGet(-used);
        used = 0;
        closed = true;
    }
}
