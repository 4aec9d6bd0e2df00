package io.github.hdtsail.cli;

import io.github.hdtsail.cli.text.TerminalText;
import io.github.hdtsail.format.ProgressListener;
import java.util.Locale;
import java.util.function.LongSupplier;

/**
 * Shows a phase, its rate and the time left on one line of standard error, if that is a terminal. Quick work shows
 * nothing, and closing wipes the line. Any thread may report.
 */
final class ProgressBar implements ProgressListener, AutoCloseable {
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int BAR_WIDTH = 16;
    /** A line that wrapped could not be overwritten, and few terminals are narrower than 80 columns. */
    private static final int LINE_WIDTH = 79;

    private final Streams streams;
    private final LongSupplier nanoClock;
    private String phase = "";
    private long phaseStart;
    private long doneAtPhaseStart;
    private long lastDrawn;
    private boolean visible;

    ProgressBar(Streams streams, LongSupplier nanoClock) {
        this.streams = streams;
        this.nanoClock = nanoClock;
        this.lastDrawn = nanoClock.getAsLong();
    }

    static ProgressBar on(Streams streams) {
        return new ProgressBar(streams, System::nanoTime);
    }

    @Override
    public synchronized void progress(String phase, long done, long total) {
        if (!streams.errIsTerminal()) {
            return;
        }
        long now = nanoClock.getAsLong();
        if (!phase.equals(this.phase)) {
            this.phase = phase;
            phaseStart = now;
            doneAtPhaseStart = done;
        }
        if (now - lastDrawn >= REDRAW_NANOS) {
            lastDrawn = now;
            visible = true;
            double rate =
                    now == phaseStart ? 0 : 1e9 * (double) (done - doneAtPhaseStart) / (double) (now - phaseStart);
            draw(line(done, total, rate));
        }
    }

    private String line(long done, long total, double rate) {
        StringBuilder figures = new StringBuilder();
        if (total > 0) {
            double fraction = Math.max(0, Math.min(1, (double) done / total));
            int filled = (int) (fraction * BAR_WIDTH);
            figures.append(" [").append("#".repeat(filled)).append("-".repeat(BAR_WIDTH - filled));
            figures.append("] ").append((int) (fraction * 100)).append('%');
        } else {
            figures.append(' ').append(Units.rounded((double) done));
        }
        if (rate > 0) {
            figures.append("  ").append(Units.rounded(rate)).append("/s");
            if (total > done) {
                long seconds = (long) Math.ceil((double) (total - done) / rate);
                figures.append(String.format(Locale.ROOT, "  %d:%02d left", seconds / 60, seconds % 60));
            }
        }
        String label = TerminalText.escape(phase);
        return label.substring(0, Math.min(label.length(), LINE_WIDTH - figures.length())) + figures;
    }

    private void draw(String line) {
        streams.err().print("\r" + line + " ".repeat(LINE_WIDTH - line.length()) + "\r");
    }

    @Override
    public synchronized void close() {
        if (visible) {
            visible = false;
            draw("");
        }
    }
}
