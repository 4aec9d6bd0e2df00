package io.github.hdtsail.build;

import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Decides what a bad line or statement means: the end of the build, or one more to count and report. */
final class Problems {
    private final boolean lenient;
    private final BiConsumer<String, Flaw> onSkipped;
    private long skipped;

    Problems(boolean lenient, Consumer<String> onSkipped) {
        this(lenient, (input, flaw) -> onSkipped.accept(flaw.describe(input)));
    }

    Problems(boolean lenient, BiConsumer<String, Flaw> onSkipped) {
        this.lenient = lenient;
        this.onSkipped = onSkipped;
    }

    static Problems strict() {
        return new Problems(false, skipped -> {});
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
        onSkipped.accept(input, new Flaw(line, problem));
    }
}
