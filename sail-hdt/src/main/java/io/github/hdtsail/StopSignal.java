package io.github.hdtsail;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.rdf4j.sail.SailException;

/** Lets any thread tell the scans of a connection or a query to stop. It cannot be lowered. */
final class StopSignal {
    static final String MESSAGE =
            "The connection was closed, or its Sail shut down, before the result was read to its end";

    private final AtomicBoolean raised = new AtomicBoolean();

    /** Raises the signal, and returns whether this call was the first to do so. */
    boolean raise() {
        return !raised.getAndSet(true);
    }

    boolean isRaised() {
        return raised.get();
    }

    /** Throws once the signal is raised, so that a result cut short never passes for a whole one. */
    void check() {
        if (raised.get()) {
            throw new SailException(MESSAGE);
        }
    }
}
