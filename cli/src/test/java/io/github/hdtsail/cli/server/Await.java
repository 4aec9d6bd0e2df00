package io.github.hdtsail.cli.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.concurrent.Callable;

/** Waits for what another thread is about to do. */
final class Await {
    private Await() {}

    static void until(Callable<Boolean> condition) {
        Instant deadline = Instant.now().plusSeconds(30);
        try {
            while (!condition.call()) {
                assertThat(Instant.now())
                        .as("the time at which the condition still failed")
                        .isBefore(deadline);
                Thread.sleep(10);
            }
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }
}
