package io.github.hdtsail.build;

import io.github.hdtsail.format.HDTException;
import java.util.OptionalLong;

/** An input of an {@link HDTBuilder} is malformed, cut off, or holds what HDT cannot. */
public final class InvalidInputException extends HDTException {
    static final long NO_LINE = 0;

    private static final long serialVersionUID = 1L;

    private final long line;
    private final String problem;

    InvalidInputException(String input, String problem) {
        this(input, NO_LINE, problem);
    }

    InvalidInputException(String input, long line, String problem) {
        super(input, line > 0 ? "line " + line + ": " + problem : problem);
        this.line = line;
        this.problem = problem;
    }

    Flaw flaw() {
        return new Flaw(line, problem);
    }

    /** Returns the line at fault, counted from 1, if it is known. */
    public OptionalLong getLine() {
        return line > 0 ? OptionalLong.of(line) : OptionalLong.empty();
    }
}
