package io.github.hdtsail.build;

import io.github.hdtsail.format.Utf8;
import io.github.hdtsail.succinct.Bytes;
import java.util.HexFormat;

/** The backslash escapes of N-Triples. Each method appends the character, and returns the index after the escape. */
final class Escapes {
    private Escapes() {}

    /** Decodes any escape that a literal may have. */
    static int inLiteral(byte[] text, int backslash, Bytes target) throws BadStatement {
        int kind = "tbnrf\"'\\".indexOf(text[backslash + 1]);
        if (kind < 0) {
            return numeric(text, backslash, target);
        }
        target.append("\t\b\n\r\f\"'\\".charAt(kind));
        return backslash + 2;
    }

    /** Decodes an escape by number. Many writers spell one character as two escaped surrogates. */
    static int numeric(byte[] text, int backslash, Bytes target) throws BadStatement {
        int codePoint = number(text, backslash);
        int end = backslash + 2 + digits(text, backslash);
        if (Utf8.isSurrogate(codePoint)) {
            int low = text[end] == '\\' && digits(text, end) > 0 ? number(text, end) : 0;
            if (!Utf8.isSurrogate(low) || !Character.isSurrogatePair((char) codePoint, (char) low)) {
                throw new BadStatement(BadStatement.LONE_SURROGATE);
            }
            codePoint = Character.toCodePoint((char) codePoint, (char) low);
            end += 2 + digits(text, end);
        }
        if (codePoint == 0) {
            throw new BadStatement(BadStatement.NUL);
        }
        Utf8.append(codePoint, target);
        return end;
    }

    private static int digits(byte[] text, int backslash) {
        return switch (text[backslash + 1]) {
            case 'u' -> 4;
            case 'U' -> 8;
            default -> 0;
        };
    }

    private static int number(byte[] text, int backslash) throws BadStatement {
        int digits = digits(text, backslash);
        if (digits == 0) {
            throw NQuadsLineParser.expected("an escape after the backslash", text, backslash + 1);
        }
        long number = 0;
        for (int i = backslash + 2; i < backslash + 2 + digits; i++) {
            if (!HexFormat.isHexDigit(text[i])) {
                throw NQuadsLineParser.expected(digits + " hexadecimal digits in the escape", text, i);
            }
            number = number * 16 + HexFormat.fromHexDigit(text[i]);
        }
        if (number > Character.MAX_CODE_POINT) {
            throw new BadStatement("the escaped character U+%X is beyond Unicode".formatted(number));
        }
        return (int) number;
    }
}
