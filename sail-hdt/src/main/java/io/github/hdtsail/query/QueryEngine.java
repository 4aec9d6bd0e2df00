package io.github.hdtsail.query;

import io.github.hdtsail.index.HDTStore;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/** What the queries on one store share: its term space, a memory limit, and a bounded pool of threads. Thread-safe. */
@InternalUseOnly
public final class QueryEngine implements AutoCloseable {
    private static final long IDLE_SECONDS = 10;

    private final HDTStore store;
    private final TermCodec codec;
    private final TermSpace space;
    private final long memoryLimit;

    /** The threads that ask are the remaining core's work. */
    private final int helperCount = Runtime.getRuntime().availableProcessors() - 1;

    private final ThreadPoolExecutor pool;

    /** Takes an open store that no other thread can close yet, and the bytes that one query may keep. */
    public QueryEngine(HDTStore store, TermCodec codec, long memoryLimit) {
        this.store = store;
        this.codec = codec;
        this.memoryLimit = memoryLimit;
        space = new TermSpace(store.dictionary(), codec);
        // Without a queue: a query that finds no free thread does the work itself.
        pool = new ThreadPoolExecutor(
                0,
                Math.max(1, helperCount),
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                new SynchronousQueue<>(),
                QueryEngine::newThread);
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(null, work, "hdt-query", DeepStack.BYTES);
        thread.setDaemon(true);
        return thread;
    }

    HDTStore store() {
        return store;
    }

    TermCodec codec() {
        return codec;
    }

    TermSpace space() {
        return space;
    }

    long memoryLimit() {
        return memoryLimit;
    }

    int helperCount() {
        return helperCount;
    }

    boolean tryToRun(Runnable task) {
        try {
            pool.execute(task);
            return true;
        } catch (RejectedExecutionException busy) {
            return false;
        }
    }

    /** Lets the threads end once their tasks have. */
    @Override
    public void close() {
        pool.shutdown();
    }
}
