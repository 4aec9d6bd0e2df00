package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.Words;
import java.nio.charset.StandardCharsets;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/** Turns {@linkplain Terms stored terms} into N-Triples, on bytes. A term always stays on one line. */
@InternalUseOnly
public final class NTriplesTerms {
    private static final int LONG_TERM = 1 << 20;
    private static final int REST_OF_LINE = 1 << 12;

    private static final byte[][] IN_LITERAL = new byte[256][];
    private static final byte[][] IN_IRI = new byte[256][];

    /** Labels have no escapes. Those that would end the label early are renamed, the same way everywhere. */
    private static final byte[][] IN_LABEL = new byte[256][];

    static {
        for (int b = 0; b < 0x80; b++) {
            boolean control = b < ' ' || b == 0x7F;
            if (control || " <>\"{}|^`\\".indexOf(b) >= 0) {
                IN_IRI[b] = escape("\\u00", b);
                IN_LABEL[b] = escape("_x", b);
                IN_LITERAL[b] = control ? IN_IRI[b] : IN_LITERAL[b];
            }
        }
        String shortened = "\"\\\n\r\t";
        for (int i = 0; i < shortened.length(); i++) {
            IN_LITERAL[shortened.charAt(i)] = new byte[] {'\\', (byte) "\"\\nrt".charAt(i)};
        }
    }

    private NTriplesTerms() {}

    private static byte[] escape(String prefix, int b) {
        String digits = "0123456789ABCDEF";
        return (prefix + digits.charAt(b >> 4) + digits.charAt(b & 0xF)).getBytes(StandardCharsets.US_ASCII);
    }

    /** Appends a term to {@code target}. A malformed literal becomes a plain literal of its whole text. */
    public static void append(Bytes term, Bytes target) {
        if (term.length() > LONG_TERM) {
            makeRoom(term, target);
        }
        if (Terms.isLiteral(term)) {
            appendLiteral(term, target);
        } else if (Terms.isBlank(term)) {
            appendEscaped(term, 0, term.length(), IN_LABEL, target);
        } else {
            appendEscaped(term, 0, term.length(), IN_IRI, target.append('<')).append('>');
        }
    }

    /** Grows the target once, and not in steps that each hold it twice. */
    private static void makeRoom(Bytes term, Bytes target) {
        long length = (long) target.length() + term.length() + REST_OF_LINE;
        for (int i = 0; i < term.length(); i++) {
            byte[] escape = IN_LITERAL[term.at(i)];
            length += escape == null ? 0 : escape.length - 1;
        }
        target.reserve((int) Math.min(length, Integer.MAX_VALUE));
    }

    private static void appendLiteral(Bytes term, Bytes target) {
        if (!Terms.isWellFormedLiteral(term)) {
            appendText(term, 0, term.length(), target);
            return;
        }
        int suffix = Terms.closingQuote(term) + 1;
        appendText(term, 1, suffix - 1, target);
        if (suffix == term.length()) {
            return;
        }
        if (Terms.hasTag(term, suffix)) {
            appendEscaped(term, suffix, term.length(), IN_LABEL, target);
        } else {
            target.append('^').append('^').append('<');
            appendEscaped(term, Terms.datatypeStart(term, suffix), Terms.datatypeEnd(term, suffix), IN_IRI, target)
                    .append('>');
        }
    }

    private static void appendText(Bytes term, int from, int to, Bytes target) {
        byte[] bytes = term.array();
        int plain = from;
        while (plain < to && !mayNeedEscape(Words.get(bytes, plain))) {
            plain += Long.BYTES;
        }
        plain = Math.min(plain, to);
        target.append('"').append(bytes, from, plain - from);
        appendEscaped(term, plain, to, IN_LITERAL, target).append('"');
    }

    /** Tells whether any of eight bytes is a control character, a quote or a backslash. */
    private static boolean mayNeedEscape(long word) {
        long controls = (word - ' ' * Words.LOW_BITS) & ~word & Words.HIGH_BITS;
        return (controls | matches(word, 0x7F) | matches(word, '"') | matches(word, '\\')) != 0;
    }

    private static long matches(long word, int value) {
        return Words.zeroBytes(word ^ (value * Words.LOW_BITS));
    }

    private static Bytes appendEscaped(Bytes term, int from, int to, byte[][] escapes, Bytes target) {
        byte[] bytes = term.array();
        int start = from;
        for (int i = from; i < to; i++) {
            byte[] escape = escapes[bytes[i] & 0xFF];
            if (escape != null) {
                target.append(bytes, start, i - start).append(escape, 0, escape.length);
                start = i + 1;
            }
        }
        return target.append(bytes, start, to - start);
    }
}
