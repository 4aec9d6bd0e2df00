package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.Words;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/** UTF-8 on bytes, a character at a time. */
@InternalUseOnly
public final class Utf8 {
    /** What {@link #decode} returns for bytes that are no character. */
    public static final int MALFORMED = -1;

    private Utf8() {}

    /** Tells UTF-8 from other bytes, which a Java string cannot hold, and so cannot find again. */
    static boolean isValid(Bytes text) {
        byte[] bytes = text.array();
        for (int i = 0; i < text.length(); ) {
            if (i + Long.BYTES <= text.length() && (Words.get(bytes, i) & Words.HIGH_BITS) == 0) {
                i += Long.BYTES;
            } else if (bytes[i] >= 0) {
                i++;
            } else {
                int codePoint = decode(bytes, i, text.length());
                if (codePoint == MALFORMED || isSurrogate(codePoint)) {
                    return false;
                }
                i += length(codePoint);
            }
        }
        return true;
    }

    /** Returns the code point that starts at the index and fits before {@code end}. It may be a surrogate. */
    public static int decode(byte[] text, int index, int end) {
        int lead = text[index] & 0xFF;
        if (lead < 0x80) {
            return lead;
        }
        int length = Integer.numberOfLeadingZeros(~lead << 24);
        if (length < 2 || length > 4 || length > end - index) {
            return MALFORMED;
        }
        int codePoint = lead & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            if ((text[index + i] & 0xC0) != 0x80) {
                return MALFORMED;
            }
            codePoint = (codePoint << 6) | (text[index + i] & 0x3F);
        }
        return length(codePoint) == length && codePoint <= Character.MAX_CODE_POINT ? codePoint : MALFORMED;
    }

    public static boolean isSurrogate(int codePoint) {
        return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    }

    /** Returns the number of bytes that a code point takes. */
    public static int length(int codePoint) {
        if (codePoint < 0x800) {
            return codePoint < 0x80 ? 1 : 2;
        }
        return codePoint < 0x10000 ? 3 : 4;
    }

    public static void append(int codePoint, Bytes target) {
        int length = length(codePoint);
        int shift = 6 * (length - 1);
        target.append(length == 1 ? codePoint : (0xFF00 >> length) | (codePoint >> shift));
        for (shift -= 6; shift >= 0; shift -= 6) {
            target.append(0x80 | ((codePoint >> shift) & 0x3F));
        }
    }
}
