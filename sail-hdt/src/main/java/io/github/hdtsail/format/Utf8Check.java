package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.Words;

/** Tells UTF-8 from other bytes, which a Java string cannot hold, and so cannot find again. */
final class Utf8Check {
    /** By the number of continuation bytes. */
    private static final int[] LEAST_CODE_POINT = {0, 0x80, 0x800, 0x10000};

    private Utf8Check() {}

    static boolean isValid(Bytes text) {
        byte[] bytes = text.array();
        for (int i = 0; i < text.length(); ) {
            if (i + Long.BYTES <= text.length() && (Words.get(bytes, i) & Words.HIGH_BITS) == 0) {
                i += Long.BYTES;
            } else if (bytes[i] >= 0) {
                i++;
            } else {
                i = endOfCharacter(text, i);
                if (i < 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the index after a character beyond ASCII, or -1 if it is malformed. */
    private static int endOfCharacter(Bytes text, int start) {
        int more = Integer.numberOfLeadingZeros(~text.at(start) << 24) - 1;
        if (more < 1 || more >= LEAST_CODE_POINT.length || start + more >= text.length()) {
            return -1;
        }
        int codePoint = text.at(start) & (0x3F >> more);
        for (int i = start + 1; i <= start + more; i++) {
            if ((text.at(i) & 0xC0) != 0x80) {
                return -1;
            }
            codePoint = codePoint << 6 | (text.at(i) & 0x3F);
        }
        boolean surrogate = codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
        return codePoint < LEAST_CODE_POINT[more] || codePoint > Character.MAX_CODE_POINT || surrogate
                ? -1
                : start + more + 1;
    }
}
