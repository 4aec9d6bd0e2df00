package io.github.hdtsail.query;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.rdf4j.query.QueryInterruptedException;
import org.jspecify.annotations.Nullable;

/**
 * Counts what one query, or a part of it, keeps on the heap, against the query's limit and against one for all queries.
 * Thread-safe.
 */
final class QueryMemory {
    /** All queries of all Sails share the heap. */
    private static final AtomicLong IN_USE = new AtomicLong();

    private static final long SHARED_LIMIT = Runtime.getRuntime().maxMemory() / 2;

    /** What each query has outside the shared account, so that large queries cannot starve small ones. */
    static final long ALLOWANCE = Runtime.getRuntime().maxMemory() / 512;

    private final long limit;
    private final @Nullable QueryMemory whole;
    private long used;
    private boolean closed;

    QueryMemory(long limit) {
        this(limit, null);
    }

    private QueryMemory(long limit, @Nullable QueryMemory whole) {
        this.limit = limit;
        this.whole = whole;
    }

    static long sharedInUse() {
        return IN_USE.get();
    }

    /** Returns an account that draws on this one, and can be given back before it. */
    QueryMemory part() {
        return new QueryMemory(limit, this);
    }

    /**
     * Counts bytes that are about to be allocated; a negative number gives some back.
     *
     * @throws Abort with a {@link QueryMemoryException} if they are too many
     */
    synchronized void reserve(long bytes, String purpose) {
        if (closed) {
            throw new Abort(new QueryInterruptedException("The query was stopped"));
        }
        if (whole != null) {
            whole.reserve(bytes, purpose);
        } else if (bytes > limit - used) {
            throw refusal("The query needs more than its memory limit of " + limit + " bytes for " + purpose
                    + "; narrow it, or raise the heap or the option queryMemoryLimit");
        } else if (!share(used + bytes)) {
            throw refusal("The running queries together have reached their memory limit, half of the"
                    + " heap, and this one needs more for " + purpose + "; try again later");
        }
        used += bytes;
    }

    /** Tells whether so much is free that a cache may take these bytes. */
    synchronized boolean canSpare(long bytes) {
        if (whole != null) {
            return whole.canSpare(bytes);
        }
        return used + bytes <= (IN_USE.get() < SHARED_LIMIT / 2 ? limit : Math.min(limit, ALLOWANCE)) / 2;
    }

    /** Moves the shared account to a new total for this query, unless that would overdraw it. */
    private boolean share(long total) {
        long more = Math.max(0, total - ALLOWANCE) - Math.max(0, used - ALLOWANCE);
        while (more != 0) {
            long all = IN_USE.get();
            if (more > 0 && more > Math.max(limit, SHARED_LIMIT) - all) {
                return false;
            } else if (IN_USE.compareAndSet(all, all + more)) {
                break;
            }
        }
        return true;
    }

    private static Abort refusal(String message) {
        return new Abort(new QueryMemoryException(message));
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
            throw refusal("The query needs more than 2^31 entries, its memory limit, for " + purpose);
        }
        reserve(length * bytesPerEntry, purpose);
    }

    /** Gives everything back. */
    synchronized void clear() {
        giveBack(used);
    }

    private synchronized void giveBack(long bytes) {
        if (closed) {
            return;
        } else if (whole != null) {
            whole.giveBack(bytes);
        } else {
            share(used - bytes);
        }
        used -= bytes;
    }

    /** Gives everything back, and refuses more. */
    synchronized void close() {
        clear();
        closed = true;
    }
}
