package io.github.hdtsail.build;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The characters of Turtle or TriG, without the rest of each {@link LongString}. */
final class TurtleText extends StrictReader {
    private final String name;
    private final SyntaxGuard guard;
    private @Nullable LongString longString;
    private int quote;
    private int quotesOwed;

    TurtleText(InputStream in, String name, SyntaxGuard guard) {
        super(in, name, guard);
        this.name = name;
        this.guard = guard;
    }

    /** Returns what was left out since the last call, if anything. */
    @Nullable
    LongString takeLongString() {
        LongString taken = longString;
        longString = null;
        return taken;
    }

    @Override
    int readCodePoint() throws IOException {
        if (guard.canCutString()) {
            setAsideRestOfString();
        }
        if (quotesOwed > 0) {
            quotesOwed--;
            return quote;
        }
        return super.readCodePoint();
    }

    private void setAsideRestOfString() throws IOException {
        LongString rest = new LongString();
        int quotes = guard.closingQuotes();
        int last = 0;
        while (guard.closingQuotes() > 0) {
            last = super.readCodePoint();
            if (last < 0) {
                return; // The parser reports that.
            }
            if (quotes == 1 && (last == '\n' || last == '\r')) {
                throw new InvalidInputException(
                        name, line(), "expected a quote to close the literal, but the line ends");
            }
            rest.append(last);
        }
        rest.dropQuotes(quotes);
        longString = rest;
        quote = last;
        quotesOwed = quotes;
    }
}
