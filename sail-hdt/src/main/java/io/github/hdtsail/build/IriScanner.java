package io.github.hdtsail.build;

import io.github.hdtsail.format.HeapLimit;
import io.github.hdtsail.format.Utf8;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.Words;
import java.util.HexFormat;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.jspecify.annotations.Nullable;

/**
 * Reads and validates the IRIs of one column of N-Triples.
 *
 * <p>A <i>plain</i> IRI has no escapes, and no authority other than a host name and a port. It is validated by table.
 * Neighbours in a column mostly share a namespace, and what one shares with the plain IRI before it is already checked
 * and copied; that part is only compared, eight bytes at a time. All other IRIs go to {@link Iris}.
 */
final class IriScanner {
    private static final int NOT_PLAIN = -1;
    private static final int NOWHERE = Integer.MAX_VALUE;
    private static final int MAX_PORT_DIGITS = 5;

    private static final boolean[] IN_SCHEME = lettersDigitsAnd("+-.");
    private static final boolean[] IN_HOST = lettersDigitsAnd("-._~");
    private static final boolean[] IN_PATH = lettersDigitsAnd("-._~!$&'()*+,;=:@/?");

    private final @Nullable ParsedIRI base;
    private final Bytes iri = new Bytes();

    /** The index in {@link #iri} after the scheme and the authority, if it is plain. */
    private int pathStart = NOWHERE;

    private int hashIndex = NOWHERE;

    IriScanner(@Nullable ParsedIRI base) {
        this.base = base;
    }

    static boolean[] lettersDigitsAnd(String others) {
        boolean[] table = new boolean[256];
        for (int b = 0; b < 0x80; b++) {
            table[b] = Character.isLetterOrDigit(b) || others.indexOf(b) >= 0;
        }
        return table;
    }

    static boolean isLetter(int b) {
        return (b | 0x20) >= 'a' && (b | 0x20) <= 'z';
    }

    /** Returns the IRI that was read last. It must not be changed. */
    Bytes iri() {
        return iri;
    }

    /** Reads the IRI whose opening bracket is at that index, and returns the index after the closing one. */
    int scan(byte[] text, int bracket) throws BadStatement {
        int start = bracket + 1;
        int kept = validPrefix(text, start);
        int previousPathStart = pathStart;
        pathStart = NOWHERE; // Until the end is reached, since a bad character may be thrown out.
        int path = kept > 0 ? start + previousPathStart : skipToPath(text, start);
        hashIndex = hashIndex < kept ? hashIndex : NOWHERE;
        int end = path == NOT_PLAIN ? NOT_PLAIN : skipPath(text, start, Math.max(path, start + kept));
        if (end == NOT_PLAIN) {
            return scanUnusual(text, start);
        }
        if (end - start > HeapLimit.TOKEN.bytes()) {
            throw tooLong();
        }
        iri.setLength(kept).append(text, start + kept, end - start - kept);
        pathStart = path - start;
        return end + 1;
    }

    private static BadStatement tooLong() {
        return new BadStatement(HeapLimit.TOKEN.exceededBy("an IRI"));
    }

    /** Returns the length of a prefix that is shared with the last IRI and ends inside its path, or 0. */
    private int validPrefix(byte[] text, int start) {
        if (pathStart == NOWHERE) {
            return 0;
        }
        byte[] previous = iri.array();
        int shared = 0;
        while (shared < iri.length()) {
            long difference = Words.get(text, start + shared) ^ Words.get(previous, shared);
            if (difference != 0) {
                shared += Words.firstByte(difference);
                break;
            }
            shared += Long.BYTES;
        }
        // Steps back, so that a percent escape or a character that is shared only in part is checked again.
        int valid = Math.min(shared, iri.length()) - 2;
        while (valid > pathStart && (previous[valid] & 0xC0) == 0x80) {
            valid--;
        }
        return valid > pathStart ? valid : 0;
    }

    private static int skipToPath(byte[] text, int start) {
        int i = skip(IN_SCHEME, text, start);
        if (!isLetter(text[start]) || text[i] != ':') {
            return NOT_PLAIN;
        }
        if (text[i + 1] != '/' || text[i + 2] != '/') {
            return i + 1;
        }
        if (!isLetter(text[i + 3])) {
            return NOT_PLAIN;
        }
        i = skip(IN_HOST, text, i + 3);
        if (text[i] == ':') {
            int port = ++i;
            while (text[i] >= '0' && text[i] <= '9' && i - port < MAX_PORT_DIGITS) {
                i++;
            }
        }
        return text[i] == '/' || text[i] == '>' || text[i] == '#' || text[i] == '?' ? i : NOT_PLAIN;
    }

    /** Passes the path, the query and the fragment, and returns the index of the closing bracket. */
    private int skipPath(byte[] text, int start, int from) throws BadStatement {
        int i = skip(IN_PATH, text, from);
        while (text[i] != '>') {
            if (text[i] == '#' && hashIndex == NOWHERE) {
                hashIndex = i++ - start;
            } else if (text[i] == '%' && HexFormat.isHexDigit(text[i + 1]) && HexFormat.isHexDigit(text[i + 2])) {
                i += 3;
            } else {
                int codePoint = StrictUtf8.decode(text, i);
                if (codePoint < 0xA0 || codePoint >= Character.MIN_SURROGATE) {
                    return NOT_PLAIN;
                }
                i += Utf8.length(codePoint);
            }
            i = skip(IN_PATH, text, i);
        }
        return i;
    }

    static int skip(boolean[] table, byte[] text, int from) {
        int i = from;
        while (table[text[i] & 0xFF]) {
            i++;
        }
        return i;
    }

    private int scanUnusual(byte[] text, int start) throws BadStatement {
        if (text[start] == '<') {
            throw new BadStatement(BadStatement.RDF_STAR);
        }
        iri.setLength(0);
        int i = start;
        while (text[i] != '>') {
            if (NQuadsLineParser.isLineEnd(text[i])) {
                throw NQuadsLineParser.expected("'>' to close the IRI", text, i);
            }
            if (text[i] == '\\') {
                i = Escapes.numeric(text, i, iri);
            } else {
                int length = Utf8.length(StrictUtf8.decode(text, i));
                iri.append(text, i, length);
                i += length;
            }
            if (iri.length() > HeapLimit.TOKEN.bytes()) {
                throw tooLong();
            }
        }
        ParsedIRI parsed = Iris.parse(iri.toString());
        if (!parsed.isAbsolute()) {
            if (base == null || base.isOpaque()) {
                throw Iris.relative(iri.toString());
            }
            iri.setLength(0).append(base.resolve(parsed).toString());
        }
        return i + 1;
    }
}
