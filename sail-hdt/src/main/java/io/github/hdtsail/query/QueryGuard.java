package io.github.hdtsail.query;

import java.util.function.BooleanSupplier;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.eclipse.rdf4j.query.QueryInterruptedException;

/** What all parts of one query answer to: its stop signal and its memory. Thread-safe. */
@InternalUseOnly
public final class QueryGuard {
    final QueryMemory memory;
    private final BooleanSupplier stopRequested;

    /** Takes the bytes that the query may keep. It stops once the supplier is true. */
    public QueryGuard(long memoryLimit, BooleanSupplier stopRequested) {
        this.memory = new QueryMemory(memoryLimit);
        this.stopRequested = stopRequested;
    }

    boolean isStopped() {
        return stopRequested.getAsBoolean();
    }

    /** Throws once the query has been stopped. */
    void check() {
        if (isStopped()) {
            throw new Abort(new QueryInterruptedException("The query was stopped"));
        }
    }

    /** Gives back the query's memory, whether or not it has run. */
    public void end() {
        memory.close();
    }

    /** Returns what the caller should see of an exception from planning or evaluation. */
    public static RuntimeException reported(RuntimeException e) {
        return e instanceof Abort abort ? abort.reason : e;
    }

    /** Returns what the caller should see of a stack that overflowed in planning or evaluation. */
    public static QueryLimitException reported(StackOverflowError e) {
        return new QueryLimitException("The query is nested too deeply for the thread's stack", e);
    }
}
