package io.github.hdtsail.build;

import io.github.hdtsail.format.Utf8;

/** Decodes the input's characters, and says what is wrong with those that are none. */
final class StrictUtf8 {
    private StrictUtf8() {}

    /** Returns the character that starts at that index. An ASCII byte, or three more bytes, must follow it. */
    static int decode(byte[] text, int index) throws BadStatement {
        int codePoint = Utf8.decode(text, index, text.length);
        if (codePoint == Utf8.MALFORMED) {
            throw new BadStatement(
                    "the byte 0x%02X is not valid UTF-8 here; convert the file to UTF-8".formatted(text[index]));
        }
        if (Utf8.isSurrogate(codePoint)) {
            throw new BadStatement(BadStatement.LONE_SURROGATE);
        }
        return codePoint;
    }
}
