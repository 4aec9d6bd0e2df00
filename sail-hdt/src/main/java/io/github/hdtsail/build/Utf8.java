package io.github.hdtsail.build;

import io.github.hdtsail.succinct.Bytes;

/** Strict UTF-8, a character at a time. */
final class Utf8 {
    private Utf8() {}

    /** Returns the character that starts at that index. An ASCII byte, or three more bytes, must follow it. */
    static int decode(byte[] text, int index) throws BadStatement {
        int lead = text[index] & 0xFF;
        if (lead < 0x80) {
            return lead;
        }
        int length = Integer.numberOfLeadingZeros(~lead << 24);
        if (length < 2 || length > 4) {
            throw malformed(lead);
        }
        int codePoint = lead & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            if ((text[index + i] & 0xC0) != 0x80) {
                throw malformed(lead);
            }
            codePoint = (codePoint << 6) | (text[index + i] & 0x3F);
        }
        if (length(codePoint) != length || codePoint > Character.MAX_CODE_POINT) {
            throw malformed(lead);
        }
        if (isSurrogate(codePoint)) {
            throw new BadStatement(BadStatement.LONE_SURROGATE);
        }
        return codePoint;
    }

    private static BadStatement malformed(int lead) {
        return new BadStatement("the byte 0x%02X is not valid UTF-8 here; convert the file to UTF-8".formatted(lead));
    }

    static boolean isSurrogate(int codePoint) {
        return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    }

    static int length(int codePoint) {
        if (codePoint < 0x800) {
            return codePoint < 0x80 ? 1 : 2;
        }
        return codePoint < 0x10000 ? 3 : 4;
    }

    static void append(int codePoint, Bytes target) {
        int length = length(codePoint);
        int shift = 6 * (length - 1);
        target.append(length == 1 ? codePoint : (0xFF00 >> length) | (codePoint >> shift));
        for (shift -= 6; shift >= 0; shift -= 6) {
            target.append(0x80 | ((codePoint >> shift) & 0x3F));
        }
    }
}
