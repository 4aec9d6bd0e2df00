package io.github.hdtsail.cli.server;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.impl.EmptyBindingSet;
import org.eclipse.rdf4j.query.parser.ParsedQuery;
import org.eclipse.rdf4j.sail.SailConnection;
import org.jspecify.annotations.Nullable;

/** A query that holds a place in {@link RunningQueries}. Its own thread evaluates and closes it; any thread may stop it. */
final class RunningQuery implements AutoCloseable {
    private final Exchange exchange;
    private final SailConnection connection;
    private final Consumer<RunningQuery> onClose;
    private final Thread thread = Thread.currentThread();
    private final long start = System.nanoTime();
    private final long allocatedAtStart = HeapWatch.allocatedBy(thread);
    private final AtomicReference<@Nullable Refusal> stopped = new AtomicReference<>();
    private boolean closed;

    RunningQuery(Exchange exchange, SailConnection connection, Consumer<RunningQuery> onClose) {
        this.exchange = exchange;
        this.connection = connection;
        this.onClose = onClose;
    }

    /** Returns the rows. Once the query is stopped they throw, and so never seem to have come to their end. */
    CloseableIteration<? extends BindingSet> evaluate(ParsedQuery query) {
        return connection.evaluate(query.getTupleExpr(), query.getDataset(), EmptyBindingSet.getInstance(), false);
    }

    Duration age() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    long allocatedBytes() {
        return HeapWatch.allocatedBy(thread) - allocatedAtStart;
    }

    /** The connection serves other requests once this one is closed, so it is only touched before that. */
    synchronized boolean hasLostClient() {
        return !closed && exchange.client().hasLeft();
    }

    /** Stops the evaluation, on another thread since closing a result may wait for a remote endpoint. */
    void stop(Refusal reason, Executor executor) {
        if (stopped.compareAndSet(null, reason)) {
            executor.execute(connection::close);
        }
    }

    /** Frees a stopped query's thread if that is waiting for a client who does not read. */
    synchronized void abortStream() {
        if (!closed && exchange.isStreaming()) {
            exchange.client().reset();
        }
    }

    Optional<Refusal> whyStopped() {
        return Optional.ofNullable(stopped.get());
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        try (connection) {
            onClose.accept(this);
        }
    }
}
