package io.github.hdtsail.query;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.eclipse.rdf4j.query.algebra.TupleExpr;

/** Finds the stack for planning a query. RDF4J takes over a kilobyte for each level, and a thread has one megabyte. */
@InternalUseOnly
public final class DeepStack {
    /** Address space only: pages are committed as they are reached. */
    static final long BYTES = 16 << 20;

    private static final int SHALLOW = 200;

    private DeepStack() {}

    /**
     * Checks the size of a query, and then does recursive work on it: on this thread, unless the query is deep.
     *
     * @throws RuntimeException to be {@linkplain QueryGuard#reported(RuntimeException) reported}
     */
    public static <T> T plan(TupleExpr query, Supplier<T> work) {
        if (QueryShape.checkedDepth(query) <= SHALLOW) {
            return work.get();
        }
        try {
            return CompletableFuture.supplyAsync(work, task -> new Thread(null, task, "hdt-planner", BYTES).start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
