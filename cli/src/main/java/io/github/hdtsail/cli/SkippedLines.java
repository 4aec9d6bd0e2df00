package io.github.hdtsail.cli;

import java.util.function.Consumer;

/** Shows what a lenient build leaves out. A dump may have millions of bad lines, so it stops after a few. */
final class SkippedLines implements Consumer<String> {
    private static final int SHOWN_BY_DEFAULT = 20;

    private final Streams streams;
    private final ProgressBar progress;
    private final boolean showAll;
    private long count;

    SkippedLines(Streams streams, ProgressBar progress, boolean showAll) {
        this.streams = streams;
        this.progress = progress;
        this.showAll = showAll;
    }

    @Override
    public synchronized void accept(String problem) {
        count++;
        if (showAll || count <= SHOWN_BY_DEFAULT) {
            show("skipped: " + problem);
        } else if (count == SHOWN_BY_DEFAULT + 1) {
            show("skipped: more; --verbose lists them all");
        }
    }

    private void show(String line) {
        progress.close();
        streams.message(line);
    }
}
