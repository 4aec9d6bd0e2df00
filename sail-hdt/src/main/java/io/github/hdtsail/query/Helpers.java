package io.github.hdtsail.query;

import java.util.function.BooleanSupplier;
import org.eclipse.rdf4j.query.QueryInterruptedException;

/** The tasks that one operator has running on the engine's pool. A task that fails stops the whole query. */
final class Helpers {
    private final Execution execution;
    private int running;

    Helpers(Execution execution) {
        this.execution = execution;
    }

    /** Starts a task if a thread is free right now, and tells whether one was. */
    synchronized boolean start(Runnable task) {
        boolean started = execution.engine.tryToRun(() -> run(task));
        running += started ? 1 : 0;
        return started;
    }

    private void run(Runnable task) {
        try {
            execution.engine.store().run(task::run);
        } catch (RuntimeException | Error e) {
            execution.fail(e);
        } finally {
            synchronized (this) {
                running--;
                notifyAll();
            }
        }
    }

    /** Waits until no task runs or the condition holds; who makes it hold must notify this object. */
    synchronized void awaitUntil(BooleanSupplier condition) {
        try {
            while (running > 0 && !condition.getAsBoolean()) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            execution.fail(new QueryInterruptedException("The query's thread was interrupted", e));
        }
        execution.check();
    }
}
