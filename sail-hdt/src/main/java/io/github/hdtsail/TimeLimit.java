package io.github.hdtsail;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.rdf4j.query.QueryInterruptedException;

/**
 * The clock of one query. Thread-safe.
 *
 * <p>RDF4J's {@code TimeLimitIteration} is no substitute: if its timer fires between its own two checks, it reports the
 * end of the rows instead of throwing.
 */
final class TimeLimit {
    /** The limit that has passed, or zero if the query ended in time. */
    private final CompletableFuture<Duration> outcome = new CompletableFuture<>();

    /** Gives the query so long from now, unless an earlier call gave it less. Zero is no limit. */
    void start(Duration limit) {
        if (!limit.isZero()) {
            outcome.completeOnTimeout(limit, TimeUnit.NANOSECONDS.convert(limit), TimeUnit.NANOSECONDS);
        }
    }

    /** Stops the clock. A limit that has passed stays passed. */
    void cancel() {
        outcome.complete(Duration.ZERO);
    }

    boolean hasPassed() {
        return !outcome.getNow(Duration.ZERO).isZero();
    }

    /** Runs the action when the limit passes. It may block, so it is kept off the timer that the whole JVM shares. */
    @SuppressWarnings("FutureReturnValueIgnored") // nobody waits for the action
    void whenPassed(Runnable action) {
        outcome.thenRun(() -> {
            if (hasPassed()) {
                CompletableFuture.runAsync(action);
            }
        });
    }

    /** Returns what the caller should see once the limit has passed. */
    QueryInterruptedException exception() {
        BigDecimal seconds = BigDecimal.valueOf(outcome.getNow(Duration.ZERO).toNanos(), 9);
        return new QueryInterruptedException("The query was stopped at the time limit of "
                + seconds.stripTrailingZeros().toPlainString() + " s");
    }
}
