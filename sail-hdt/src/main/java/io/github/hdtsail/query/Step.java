package io.github.hdtsail.query;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One operator of a plan, not yet opened: each thread that runs the plan opens its own. */
abstract class Step {
    private final double estimate;
    private final List<Plan> inputs;
    private final AtomicLong rows = new AtomicLong();
    private final AtomicLong nanos = new AtomicLong();

    /** Takes the rows that the step is expected to return, and the plans that it runs inside itself. */
    Step(double estimate, Plan... inputs) {
        this.estimate = estimate;
        this.inputs = List.of(inputs);
    }

    abstract Operator create(Execution execution);

    /** Names the operator and what it works on, for {@code explain()}. */
    abstract String describe(Labels labels);

    final Operator open(Execution execution) {
        Operator operator = create(execution);
        return execution.tracked ? new Tracked(operator) : operator;
    }

    final double estimate() {
        return estimate;
    }

    final List<Plan> inputs() {
        return inputs;
    }

    final long actualRows() {
        return rows.get();
    }

    final long actualNanos() {
        return nanos.get();
    }

    private final class Tracked implements Operator {
        private final Operator operator;

        Tracked(Operator operator) {
            this.operator = operator;
        }

        @Override
        public void feed(Batch input) {
            operator.feed(input);
        }

        @Override
        public @Nullable Batch next() {
            long start = System.nanoTime();
            Batch batch = operator.next();
            nanos.addAndGet(System.nanoTime() - start);
            rows.addAndGet(batch == null ? 0 : batch.size);
            return batch;
        }
    }
}
