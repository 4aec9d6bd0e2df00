package io.github.hdtsail.query;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Gathers decoded chunks from all lanes of a plan for one reader. A helper never waits for that reader: with enough
 * chunks ready it puts its lane down and leaves, and the lane is taken up again later, by a helper or by the reader.
 */
final class Exchange {
    private static final int MAX_READY = 4;

    /** Also the lock for the two queues. */
    private final Helpers helpers;

    private final Deque<Decoder> idle = new ArrayDeque<>();
    private final Deque<Decoder.Chunk> ready = new ArrayDeque<>();

    Exchange(Plan plan, Output output, Execution execution) {
        helpers = new Helpers(execution);
        Lanes lanes = new Lanes(plan, true, execution);
        Runnable callForHelp = () -> {
            synchronized (helpers) {
                for (int i = 0; i < execution.engine.helperCount(); i++) {
                    idle.add(new Decoder(lanes.open(), output, execution));
                }
                dispatch(0);
            }
        };
        idle.add(new Decoder(lanes.open(callForHelp), output, execution));
    }

    /** Returns the next chunk, or null at the end. The store must be entered. */
    Decoder.@Nullable Chunk next() {
        while (true) {
            Decoder lane;
            synchronized (helpers) {
                helpers.awaitUntil(() -> !ready.isEmpty() || !idle.isEmpty());
                dispatch(1);
                if (!ready.isEmpty() || idle.isEmpty()) {
                    return ready.poll();
                }
                lane = idle.remove();
            }
            Decoder.Chunk chunk = lane.next();
            if (chunk != null) {
                synchronized (helpers) {
                    idle.add(lane);
                }
                return chunk;
            }
        }
    }

    /** Hands idle lanes to helpers, but for those that the reader keeps. */
    private void dispatch(int kept) {
        while (idle.size() > kept && ready.size() < MAX_READY / 2) {
            Decoder lane = idle.getLast();
            if (!helpers.start(() -> produce(lane))) {
                return;
            }
            idle.removeLast();
        }
    }

    private void produce(Decoder lane) {
        for (Decoder.Chunk chunk = lane.next(); chunk != null; chunk = lane.next()) {
            synchronized (helpers) {
                ready.add(chunk);
                helpers.notifyAll();
                if (ready.size() >= MAX_READY) {
                    idle.add(lane);
                    return;
                }
            }
        }
    }
}
