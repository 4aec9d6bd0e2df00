package io.github.hdtsail.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one standalone plan on several threads. The steps up to the first that makes many rows are shared, and hand out
 * their batches under a lock; each <i>lane</i> has its own operators for the rest. The caller's thread is the first
 * lane, and it asks for help only once it has worked for a while, so that small queries stay on it.
 */
final class Lanes {
    /** Several times what waking a thread costs. */
    private static final long HELP_AFTER_NANOS = 300_000;

    private static final double MIN_SHARED_ROWS = 200;

    private final Plan plan;
    private final Execution execution;
    private final int split;
    private final @Nullable Operator shared;
    private final long start = System.nanoTime();
    private boolean exhausted;
    private boolean helpCalled;

    Lanes(Plan plan, boolean parallel, Execution execution) {
        this.plan = plan;
        this.execution = execution;
        int first = 0;
        while (first < plan.steps.size() && plan.steps.get(first).estimate() < MIN_SHARED_ROWS) {
            first++;
        }
        split = first + 1;
        if (parallel && !plan.ordered && first < plan.steps.size() && execution.engine.helperCount() > 0) {
            shared = plan.open(execution, null, 0, split);
            shared.feed(Batch.unit(execution.slotCount()));
        } else {
            shared = null;
        }
    }

    /** Returns the most rows that a step of the plan is expected to make. */
    static double largestStep(Plan plan) {
        double rows = 0;
        for (Step step : plan.steps) {
            rows = Math.max(rows, step.estimate());
        }
        return rows;
    }

    /** Opens a lane. One of the lanes, once, runs the call for help if that is worth it. */
    Operator open(Runnable callForHelp) {
        if (shared == null) {
            return plan.start(execution);
        }
        Operator head = shared;
        Batch copy = new Batch(execution.slotCount());
        Source feeder = () -> {
            Batch rows = take(head, copy);
            if (rows != null && !helpCalled && System.nanoTime() - start > HELP_AFTER_NANOS) {
                helpCalled = true;
                callForHelp.run();
            }
            return rows;
        };
        Operator lane = plan.open(execution, feeder, split, plan.steps.size());
        lane.feed(Batch.unit(execution.slotCount()));
        return lane;
    }

    /** Opens a lane for a helper. */
    Operator open() {
        return open(() -> {});
    }

    private synchronized @Nullable Batch take(Operator head, Batch copy) {
        execution.check();
        try {
            Batch rows = exhausted ? null : head.next();
            exhausted = rows == null;
            if (rows != null) {
                copy.copy(rows, 0, rows.size);
            }
            return rows == null ? null : copy;
        } catch (RuntimeException | Error e) {
            // Before the lock is released, or another lane would go on from a broken state.
            execution.fail(e);
            throw e;
        }
    }

    /** Hands all rows to sinks, one for each lane, and returns those. */
    <T extends Consumer<Batch>> List<T> drain(Supplier<T> newSink) {
        List<T> sinks = new ArrayList<>(List.of(newSink.get()));
        Helpers helpers = new Helpers(execution);
        Runnable callForHelp = () -> {
            for (int i = 0; i < execution.engine.helperCount(); i++) {
                T sink = newSink.get();
                if (!helpers.start(() -> pour(open(), sink))) {
                    return;
                }
                sinks.add(sink);
            }
        };
        pour(open(callForHelp), sinks.get(0));
        helpers.awaitUntil(() -> false);
        return sinks;
    }

    private static void pour(Operator lane, Consumer<Batch> sink) {
        for (Batch rows = lane.next(); rows != null; rows = lane.next()) {
            sink.accept(rows);
        }
    }
}
