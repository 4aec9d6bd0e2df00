package io.github.hdtsail.build;

import java.util.function.Consumer;

/** Decides what a bad line or statement means: the end of the build, or one more to count and report. */
final class Problems {
    private final boolean lenient;
    private final Consumer<String> onSkipped;
    private long skipped;

    Problems(boolean lenient, Consumer<String> onSkipped) {
        this.lenient = lenient;
        this.onSkipped = onSkipped;
    }

    boolean isLenient() {
        return lenient;
    }

    long skipped() {
        return skipped;
    }

    /** Returns if the build goes on without the statement. Callers take turns, in the order of the input. */
    void report(String input, long line, String problem) {
        if (!lenient) {
            throw new InvalidInputException(input, line, problem);
        }
        skipped++;
        onSkipped.accept(input + ": " + (line > 0 ? "line " + line + ": " : "") + problem);
    }
}
