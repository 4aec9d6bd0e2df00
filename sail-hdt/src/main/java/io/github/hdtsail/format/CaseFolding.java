package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** Maps characters that differ only in case to one of them, as {@link java.util.regex.Pattern#UNICODE_CASE} does. */
final class CaseFolding {
    private CaseFolding() {}

    static int fold(int codePoint) {
        return Character.toLowerCase(Character.toUpperCase(codePoint));
    }

    /** Returns all characters that fold as this one does, in ascending order. */
    static Iterable<Integer> variants(int codePoint) {
        SortedSet<Integer> variants = Variants.BY_FOLDED.get(fold(codePoint));
        return variants != null ? variants : List.of(codePoint);
    }

    /** Replaces the content of {@code target} with a part of UTF-8 text, folded. Malformed bytes stay as they are. */
    static Bytes fold(Bytes text, int from, int to, Bytes target) {
        // A folded character is at most half as long again.
        byte[] out = target.setLength(0).reserve(2 * (to - from));
        byte[] in = text.array();
        int length = 0;
        for (int i = from; i < to; ) {
            int b = in[i];
            int width = b >= 0 ? 1 : width(in, i, to);
            if (width == 1) {
                out[length++] = (byte) (b >= 'A' && b <= 'Z' ? b + ('a' - 'A') : b);
            } else {
                int codePoint = b & (0x7F >> width);
                for (int k = 1; k < width; k++) {
                    codePoint = codePoint << 6 | (in[i + k] & 0x3F);
                }
                length = encode(fold(codePoint), out, length);
            }
            i += width;
        }
        return target.setLength(length);
    }

    /** Returns the number of bytes of the character that starts here; 1 if none does. */
    private static int width(byte[] in, int at, int end) {
        int width = Integer.numberOfLeadingZeros(~in[at] << 24);
        if (width > 4 || at + width > end) {
            return 1;
        }
        for (int k = 1; k < width; k++) {
            if ((in[at + k] & 0xC0) != 0x80) {
                return 1;
            }
        }
        return width;
    }

    private static int encode(int codePoint, byte[] out, int at) {
        int following = codePoint < 0x80 ? 0 : codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
        out[at] = (byte) (following == 0 ? codePoint : (0xFF80 >> following) | (codePoint >> (6 * following)));
        for (int k = 1; k <= following; k++) {
            out[at + k] = (byte) (0x80 | ((codePoint >> (6 * (following - k))) & 0x3F));
        }
        return at + following + 1;
    }

    /** Built on first use. */
    private static final class Variants {
        /** Only the first two planes of Unicode have cased scripts. */
        private static final int END_OF_CASED = 0x20000;

        static final Map<Integer, SortedSet<Integer>> BY_FOLDED = new HashMap<>();

        static {
            for (int c = 0; c < END_OF_CASED; c++) {
                if (fold(c) != c) {
                    BY_FOLDED
                            .computeIfAbsent(fold(c), folded -> new TreeSet<>(List.of(folded)))
                            .add(c);
                }
            }
        }
    }
}
