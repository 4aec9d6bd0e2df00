package io.github.hdtsail.query;

import io.github.hdtsail.index.TripleIndex;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.eclipse.rdf4j.query.QueryInterruptedException;
import org.eclipse.rdf4j.query.algebra.evaluation.EvaluationStrategy;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.QueryEvaluationContext;
import org.jspecify.annotations.Nullable;

/** What all threads of one query share. */
final class Execution {
    /** What the batches of an ordinary plan stay below. */
    private static final long UNCOUNTED_BATCH_BYTES = 1 << 20;

    final QueryEngine engine;
    final TripleIndex index;
    final TermSpace space;
    final QueryMemory memory;
    final QueryTerms terms;
    final EvaluationStrategy strategy;
    final QueryEvaluationContext context;
    private final BooleanSupplier stopRequested;

    /** Whether operators count their rows and time, for {@code explain()}. */
    final boolean tracked;

    private final AtomicLong batchBytes = new AtomicLong();
    private int slotCount;
    private volatile boolean ended;
    private volatile @Nullable Throwable failure;

    Execution(
            QueryEngine engine,
            EvaluationStrategy strategy,
            QueryEvaluationContext context,
            BooleanSupplier stopRequested,
            QueryMemory memory,
            boolean tracked) {
        this.engine = engine;
        this.strategy = strategy;
        this.context = context;
        this.stopRequested = stopRequested;
        index = engine.store().index();
        space = engine.space();
        this.memory = memory;
        terms = new QueryTerms(space, memory);
        this.tracked = tracked;
    }

    /** Returns the state for a query that runs inside this one, and stops with it. */
    Execution nested() {
        return new Execution(
                engine, strategy, context, () -> ended || stopRequested.getAsBoolean(), memory.part(), false);
    }

    /** Returns a slot that nothing uses yet. */
    int newSlot() {
        if (slotCount == Slots.LIMIT) {
            throw new NotNative();
        }
        return slotCount++;
    }

    int slotCount() {
        return slotCount;
    }

    /** Notes that an operator's batch has grown. That adds up only in a plan of very many steps. */
    void countBatch(long bytes) {
        if (batchBytes.addAndGet(bytes) > UNCOUNTED_BATCH_BYTES) {
            memory.reserve(bytes, "the rows between its steps");
        }
    }

    /** Throws once the query has been stopped. Every loop that can run long calls it. */
    void check() {
        if (ended || stopRequested.getAsBoolean()) {
            if (failure instanceof Error error) {
                throw error;
            }
            throw failure instanceof RuntimeException cause
                    ? cause
                    : new QueryInterruptedException("The query was stopped");
        }
    }

    /** Stops the query, so that each of its threads throws the first failure. */
    synchronized void fail(Throwable cause) {
        failure = failure == null ? cause : failure;
        ended = true;
    }

    /** Stops the query's threads, and gives back its memory. */
    void end() {
        ended = true;
        memory.close();
    }
}
