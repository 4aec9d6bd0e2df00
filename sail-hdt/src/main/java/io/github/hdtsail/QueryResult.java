package io.github.hdtsail;

import io.github.hdtsail.query.QueryGuard;
import java.util.NoSuchElementException;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.QueryEvaluationException;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryEvaluationStep;
import org.eclipse.rdf4j.query.impl.EmptyBindingSet;
import org.eclipse.rdf4j.sail.SailException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The solutions of a query. One thread reads them; any thread may close or abort them.
 *
 * <p>Evaluation starts at the first read, because RDF4J starts the clock of a time limit only once
 * it has the result. Operators that are closed while they work may throw anything, or answer from
 * half their input (a COUNT that is too low), so whatever they do after the stop is discarded.
 */
final class QueryResult implements CloseableIteration<BindingSet> {
    private static final Logger LOG = LoggerFactory.getLogger(QueryResult.class);

    private final QueryEvaluationStep plan;
    private final StopSignal stop;
    private final TimeLimit timeLimit;
    private final HDTSailConnection connection;
    private final Runnable onEnd;
    private volatile @Nullable CloseableIteration<BindingSet> rows;
    private volatile boolean closed;
    private @Nullable BindingSet next;

    QueryResult(
            QueryEvaluationStep plan,
            StopSignal stop,
            TimeLimit timeLimit,
            HDTSailConnection connection,
            Runnable onEnd) {
        this.onEnd = onEnd;
        this.plan = plan;
        this.stop = stop;
        this.timeLimit = timeLimit;
        this.connection = connection;
    }

    @Override
    public boolean hasNext() {
        if (next == null && !stop.isRaised()) {
            next = advance();
        }
        if (timeLimit.hasPassed()) {
            abort();
        }
        if (stop.isRaised()) {
            if (!closed) {
                throw timeLimit.hasPassed() ? timeLimit.exception() : new QueryEvaluationException(StopSignal.MESSAGE);
            }
            return false;
        }
        if (next == null) {
            close();
        }
        return next != null;
    }

    @Override
    public BindingSet next() {
        BindingSet row = hasNext() ? next : null;
        if (row == null) {
            throw new NoSuchElementException();
        }
        next = null;
        return row;
    }

    private @Nullable BindingSet advance() {
        try {
            CloseableIteration<BindingSet> started = start();
            return started.hasNext() ? started.next() : null;
        } catch (RuntimeException e) {
            fail(QueryGuard.reported(e));
        } catch (StackOverflowError e) {
            fail(QueryGuard.reported(e));
        } catch (AssertionError e) {
            // Under -ea, RDF4J's filters assert that nobody closes them while they work.
            if (!stop.isRaised()) {
                throw e;
            }
        }
        return null;
    }

    /** Throws, unless the failure comes from the stop. */
    private void fail(RuntimeException e) {
        if (!connection.isOpen() || timeLimit.hasPassed()) {
            // Operators see that before the connection or the timer has come round to this result.
            abort();
        } else if (!stop.isRaised()) {
            close();
            throw e instanceof SailException ? new QueryEvaluationException(e.getMessage(), e) : e;
        }
    }

    private CloseableIteration<BindingSet> start() {
        CloseableIteration<BindingSet> started = rows;
        if (started == null) {
            started = plan.evaluate(EmptyBindingSet.getInstance());
            rows = started;
            if (stop.isRaised()) {
                // Whoever raised it may have found nothing to close yet.
                started.close();
            }
        }
        return started;
    }

    /** Ends the result at its reader's wish: from now on it has no more rows. */
    @Override
    public void close() {
        closed = true;
        release();
    }

    /** Ends the result behind its reader's back: from now on it throws, until it is closed. */
    void abort() {
        try {
            release();
        } catch (RuntimeException e) {
            LOG.warn("A query result failed to close when it was stopped", e);
        }
    }

    private void release() {
        if (stop.raise()) {
            connection.forget(this);
            onEnd.run();
            CloseableIteration<BindingSet> started = rows;
            try {
                if (started != null) {
                    started.close();
                }
            } catch (StackOverflowError e) {
                LOG.debug("Operators too deeply nested to close are left to the garbage collector", e);
            }
        }
    }
}
