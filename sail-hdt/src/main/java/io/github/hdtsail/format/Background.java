package io.github.hdtsail.format;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * A task on a thread of its own, for a try-with-resources block. Leaving the block waits for the task, even when
 * interrupted, so the mapped bytes that it reads can be released afterwards.
 */
@InternalUseOnly
public final class Background<T> implements AutoCloseable {
    private final CompletableFuture<T> result = new CompletableFuture<>();

    private Background() {}

    /** Starts the task. */
    public static <T> Background<T> start(String threadName, Task<T> task) {
        Background<T> background = new Background<>();
        Thread thread = new Thread(() -> background.run(task), threadName);
        thread.setDaemon(true);
        thread.start();
        return background;
    }

    private void run(Task<T> task) {
        try {
            result.complete(task.call());
        } catch (IOException | RuntimeException | Error e) {
            result.completeExceptionally(e);
        }
    }

    /** Waits for the task, and returns its result or throws its exception. */
    public T join() throws IOException {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Waits for the task. Its failure is reported by {@link #join()} alone. */
    @Override
    public void close() {
        result.handle((value, failure) -> Boolean.TRUE).join();
    }

    /** Work that may read and write files. */
    @FunctionalInterface
    public interface Task<T> {
        T call() throws IOException;
    }
}
