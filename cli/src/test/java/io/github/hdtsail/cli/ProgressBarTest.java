package io.github.hdtsail.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private long nanos;

    private String show(String terminals, String phase, long elapsedMillis, long total) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = Streams.of(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, terminals);
        try (ProgressBar bar = new ProgressBar(streams, () -> nanos)) {
            bar.progress(phase, 0, total);
            nanos += elapsedMillis * 1_000_000;
            bar.progress(phase, 50_000_000, total);
        }
        return err.toString(UTF_8);
    }

    @Test
    void showsPhaseRateAndTimeLeftThenWipesTheLine() {
        assertThat(show("2", "sorting", 25_000, 200_000_000))
                .startsWith("\rsorting [####------------] 25%  2.0M/s  1:15 left ")
                .endsWith("\r" + " ".repeat(79) + "\r");
    }

    @Test
    void anUnknownTotalShowsTheCount() {
        assertThat(show("2", "reading", 25_000, 0)).startsWith("\rreading 50.0M  2.0M/s ");
    }

    @Test
    void aLongPhaseDoesNotWrap() {
        assertThat(show("2", "x".repeat(200), 25_000, 200_000_000).split("\r")).allMatch(line -> line.length() < 80);
    }

    @Test
    void showsNothingInAPipeOrForQuickWork() {
        assertThat(show("01", "sorting", 25_000, 200_000_000)).isEmpty();
        assertThat(show("2", "sorting", 5, 200_000_000)).isEmpty();
    }
}
