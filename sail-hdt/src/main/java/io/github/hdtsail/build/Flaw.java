package io.github.hdtsail.build;

import java.io.Serializable;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * What is wrong with an input.
 *
 * @param line counted from 1; 0 if no single line is at fault
 */
@InternalUseOnly
public record Flaw(long line, String problem) implements Serializable {
    /** Returns this flaw of a part of an input, as one of the whole. */
    public Flaw after(long earlierLines) {
        return line > 0 ? new Flaw(earlierLines + line, problem) : this;
    }

    public InvalidInputException toException(String input) {
        return new InvalidInputException(input, this);
    }

    public String describe(String input) {
        return input + ": " + text();
    }

    String text() {
        return line > 0 ? "line " + line + ": " + problem : problem;
    }
}
