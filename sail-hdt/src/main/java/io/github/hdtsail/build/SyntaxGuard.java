package io.github.hdtsail.build;

import io.github.hdtsail.format.HeapLimit;
import io.github.hdtsail.format.Utf8;

/**
 * Follows the brackets, strings, IRIs and comments of Turtle, TriG or JSON, to stop what Rio would meet with a stack
 * overflow, a full heap or a silent repair. Everything else is left to the parser.
 */
final class SyntaxGuard implements StrictReader.Guard {
    static final int MAX_NESTING = 500;
    static final String TOO_DEEP = "the nesting is deeper than the limit of " + MAX_NESTING + " levels";

    private static final int LONG_QUOTE = 3;
    private static final int MAX_ESCAPE_DIGITS = 8;

    private enum State {
        BETWEEN,
        COMMENT,
        IRI,
        OPENING_QUOTES,
        STRING,
        LONG_STRING
    }

    private final StringBuilder iri = new StringBuilder();
    private State state = State.BETWEEN;
    private boolean escaped;
    private int previous;
    private int quote;
    private int quotesInARow;
    private int depth;
    private int tokenLength;

    /** The token's length after the last backslash and {@code u} or {@code U}. */
    private int numericEscape;

    @Override
    public void accept(int c) throws BadStatement {
        tokenLength += Utf8.length(c);
        if (tokenLength > HeapLimit.TOKEN.bytes()) {
            checkLongToken();
        }
        if (escaped) {
            numericEscape = c == 'u' || c == 'U' ? tokenLength : numericEscape;
            escaped = false;
            return;
        }
        switch (state) {
            case BETWEEN -> between(c);
            case COMMENT -> state = c == '\n' || c == '\r' ? State.BETWEEN : state;
            case IRI -> inIri(c);
            case OPENING_QUOTES -> inOpeningQuotes(c);
            case STRING, LONG_STRING -> inString(c);
        }
        previous = c;
    }

    private void checkLongToken() throws BadStatement {
        if (closingQuotes() == 0) {
            throw new BadStatement(HeapLimit.TOKEN.exceededBy("an IRI, name or comment"));
        }
        if (tokenLength > HeapLimit.TERM.bytes()) {
            throw new BadStatement(HeapLimit.TERM.exceededBy("a literal"));
        }
    }

    /** Returns the number of quotes that will close the string; 0 outside of strings. */
    int closingQuotes() {
        return switch (state) {
            case STRING -> 1;
            case LONG_STRING -> LONG_QUOTE;
            default -> 0;
        };
    }

    /** Tells whether a string is long by now, and would be valid if it were closed here. */
    boolean canCutString() {
        return tokenLength >= LongString.START
                && closingQuotes() > 0
                && !escaped
                && quotesInARow == 0
                && tokenLength - numericEscape > MAX_ESCAPE_DIGITS;
    }

    private void between(int c) throws BadStatement {
        switch (c) {
            case '[', '(', '{' -> {
                if (++depth > MAX_NESTING) {
                    throw new BadStatement(TOO_DEEP);
                }
            }
            case ']', ')', '}' -> depth--;
            case '|' -> {
                if (previous == '{') {
                    throw new BadStatement(BadStatement.RDF_STAR);
                }
            }
            case '"', '\'' -> {
                quote = c;
                quotesInARow = 1;
                enter(State.OPENING_QUOTES);
            }
            case '<' -> enter(State.IRI);
            case '#' -> enter(State.COMMENT);
            case '\\' -> escaped = true;
            case ' ', '\t', '\n', '\r', ',', ';' -> tokenLength = 0;
            default -> {}
        }
    }

    private void enter(State next) {
        state = next;
        tokenLength = 0;
        numericEscape = 0;
        iri.setLength(0);
    }

    private void inIri(int c) throws BadStatement {
        if (c == '<' && iri.isEmpty()) {
            throw new BadStatement(BadStatement.RDF_STAR);
        }
        if (c == '\n' || c == '\r') {
            throw new BadStatement("expected '>' to close the IRI, but the line ends");
        }
        if (c != '>') {
            iri.appendCodePoint(c);
            return;
        }
        // Rio percent-encodes the flaws of a relative IRI as it resolves it.
        if (iri.indexOf(":") < 0 && iri.indexOf("\\") < 0) {
            Iris.parse(iri.toString());
        }
        enter(State.BETWEEN);
    }

    private void inOpeningQuotes(int c) throws BadStatement {
        if (c == quote) {
            if (++quotesInARow == LONG_QUOTE) {
                state = State.LONG_STRING;
                quotesInARow = 0;
            }
        } else if (quotesInARow == 1) {
            state = State.STRING;
            inString(c);
        } else {
            state = State.BETWEEN;
            between(c);
        }
    }

    private void inString(int c) {
        escaped = c == '\\';
        quotesInARow = c == quote ? quotesInARow + 1 : 0;
        if (quotesInARow >= closingQuotes()) {
            enter(State.BETWEEN);
        }
    }
}
