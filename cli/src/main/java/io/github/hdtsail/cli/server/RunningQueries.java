package io.github.hdtsail.cli.server;

import io.github.hdtsail.HDTSail;
import java.time.Duration;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.http.HttpStatus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Admits a limited number of queries, and stops those that run too long, fill the heap or have lost their client. */
final class RunningQueries implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RunningQueries.class);
    private static final Duration WATCH_INTERVAL = Duration.ofMillis(50);

    /** A query takes one more place for each so many characters, since its parse tree is many times its text. */
    private static final int CHARACTERS_PER_PLACE = 16 << 10;

    private final int maxQueries;
    private final Duration timeout;
    private final Executor executor;
    private final Semaphore places;
    private final Set<RunningQuery> running = ConcurrentHashMap.newKeySet();
    private final HeapWatch heap = new HeapWatch();
    private final ScheduledExecutorService watchdog = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "hdt-watchdog");
        thread.setDaemon(true);
        return thread;
    });

    @SuppressWarnings("FutureReturnValueIgnored") // watch() throws nothing
    RunningQueries(int maxQueries, Duration timeout, Executor executor) {
        this.maxQueries = maxQueries;
        this.timeout = timeout;
        this.executor = executor;
        places = new Semaphore(maxQueries);
        watchdog.scheduleWithFixedDelay(this::watch, 0, WATCH_INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Starts the clock for a query of so many characters, or refuses it at once. */
    RunningQuery admit(Exchange exchange, int length, HDTSail sail) {
        int needed = Math.min(1 + length / CHARACTERS_PER_PLACE, Math.max(1, maxQueries / 2));
        if (!places.tryAcquire(needed)) {
            throw Refusal.busy("The server is running as many queries as it may; try again in a moment.");
        }
        try {
            RunningQuery query = new RunningQuery(exchange, sail.getConnection(), ended -> {
                running.remove(ended);
                places.release(needed);
            });
            running.add(query);
            return query;
        } catch (RuntimeException | Error e) {
            places.release(needed);
            throw e;
        }
    }

    private void watch() {
        try {
            running.forEach(this::check);
            if (heap.hasFilled()) {
                running.stream()
                        .filter(query -> query.allocatedBytes() > HeapWatch.SUSPECT_BYTES)
                        .max(Comparator.comparingLong(RunningQuery::allocatedBytes))
                        .ifPresent(query -> query.stop(
                                Refusal.busy("The query was stopped, as the server is short of memory."), executor));
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            // An exception would cancel all later rounds.
            LOG.warn("A round of checks on the running queries failed", e);
        }
    }

    private void check(RunningQuery query) {
        if (query.whyStopped().isPresent()) {
            query.abortStream();
        } else if (!timeout.isZero() && query.age().compareTo(timeout) > 0) {
            String message = "The query was stopped at the time limit of " + timeout.toMillis() / 1000.0 + " s.";
            query.stop(new Refusal(HttpStatus.SERVICE_UNAVAILABLE_503, message.replace(".0 s", " s")), executor);
        } else if (query.age().compareTo(WATCH_INTERVAL.multipliedBy(2)) > 0 && query.hasLostClient()) {
            query.stop(Refusal.badRequest("The query was stopped, as the client has closed the connection."), executor);
        }
    }

    void stopAll() {
        running.forEach(query -> query.stop(Refusal.busy("The server is stopping."), executor));
    }

    @Override
    public void close() {
        watchdog.shutdownNow();
    }
}
