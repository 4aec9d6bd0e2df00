package io.github.hdtsail.build;

import io.github.hdtsail.format.HDTException;
import java.util.OptionalLong;

/** An input of an {@link HDTBuilder} is malformed, cut off, or holds what HDT cannot. */
public final class InvalidInputException extends HDTException {
    static final long NO_LINE = 0;

    private static final long serialVersionUID = 1L;

    private final Flaw flaw;

    InvalidInputException(String input, String problem) {
        this(input, NO_LINE, problem);
    }

    InvalidInputException(String input, long line, String problem) {
        this(input, new Flaw(line, problem));
    }

    InvalidInputException(String input, Flaw flaw) {
        super(input, flaw.text());
        this.flaw = flaw;
    }

    Flaw flaw() {
        return flaw;
    }

    /** Returns the line at fault, counted from 1, if it is known. */
    public OptionalLong getLine() {
        return flaw.line() > 0 ? OptionalLong.of(flaw.line()) : OptionalLong.empty();
    }
}
