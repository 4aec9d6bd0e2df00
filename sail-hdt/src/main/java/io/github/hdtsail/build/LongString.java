package io.github.hdtsail.build;

import io.github.hdtsail.format.Terms;
import io.github.hdtsail.format.Utf8;
import io.github.hdtsail.succinct.Bytes;

/**
 * The rest of a long string of Turtle or TriG. Rio's parser would hold the string up to eight times over, so it sees
 * only the start and the closing quotes, and the rest is put back into the statement that it reports next.
 */
final class LongString {
    /** The bytes that the parser sees, at least. */
    static final int START = 1 << 16;

    private final Bytes rest = new Bytes();

    /** Adds a character as it is written. */
    void append(int codePoint) {
        Utf8.append(codePoint, rest);
    }

    /** Takes off the quotes that have turned out to close the string. */
    void dropQuotes(int count) {
        rest.setLength(rest.length() - count);
    }

    /** Extends the text of a literal in its stored form. Call it once. */
    void complete(Bytes literal) throws BadStatement {
        unescape();
        int quote = Terms.closingQuote(literal);
        int suffixLength = literal.length() - quote;
        byte[] bytes = literal.setLength(literal.length() + rest.length()).array();
        System.arraycopy(bytes, quote, bytes, quote + rest.length(), suffixLength);
        System.arraycopy(rest.array(), 0, bytes, quote, rest.length());
    }

    /** Works in place, since no character is longer than its escape. */
    private void unescape() throws BadStatement {
        int end = rest.length();
        byte[] text = rest.append('\n').array(); // Ends a cut-off escape.
        rest.setLength(0);
        for (int i = 0; i < end; ) {
            if (text[i] == '\\') {
                i = Escapes.inLiteral(text, i, rest);
            } else if (text[i] == 0) {
                throw new BadStatement(BadStatement.NUL);
            } else {
                rest.append(text[i++]);
            }
        }
    }
}
