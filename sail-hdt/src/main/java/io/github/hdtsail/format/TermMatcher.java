package io.github.hdtsail.format;

import io.github.hdtsail.format.TermSearch.Kind;
import io.github.hdtsail.format.TermSearch.Test;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.Words;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tests stored terms against a {@link TermSearch}, whatever their role. Plain text is compared as UTF-8. A term is
 * decoded only for a regular expression, and only if it holds the {@link RequiredText}. Safe for any number of threads.
 */
final class TermMatcher {
    private final TermSearch search;

    /** The test on bytes. It decides, unless there is a pattern too. */
    private final TermSearch required;

    private final Bytes needle;
    private final @Nullable Pattern pattern;
    private final @Nullable Bytes tag;

    TermMatcher(TermSearch search) {
        this.search = search;
        TermSearch plain = search.test == Test.REGEX ? RequiredText.of(search.text, false) : search;
        boolean comparable = plain.text.codePoints().allMatch(TermMatcher::hasOneEncoding);
        required = comparable ? plain : TermSearch.contains("");
        needle = search.ignoresCase ? folded(required.text) : Bytes.of(required.text);
        int flags = search.ignoresCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
        pattern = comparable && search.test != Test.REGEX ? null : Pattern.compile(asRegex(search), flags);
        tag = search.language == null ? null : folded(search.language);
    }

    /** Any malformed bytes decode to the replacement character, and half a surrogate pair has no bytes. */
    private static boolean hasOneEncoding(int codePoint) {
        return codePoint != 0xFFFD && Character.getType(codePoint) != Character.SURROGATE;
    }

    private static Bytes folded(String text) {
        Bytes bytes = Bytes.of(text);
        return CaseFolding.fold(bytes, 0, bytes.length(), new Bytes());
    }

    private static String asRegex(TermSearch search) {
        return switch (search.test) {
            case REGEX -> search.text;
            case PREFIX -> "\\A" + Pattern.quote(search.text);
            case SUFFIX -> Pattern.quote(search.text) + "\\z";
            case CONTAINS, NONE -> Pattern.quote(search.text);
        };
    }

    /** Returns what the text of every match starts with, perhaps in another case. */
    String prefix() {
        return required.test == Test.PREFIX ? required.text : "";
    }

    boolean matches(Bytes term, Bytes scratch) {
        if (!Terms.isLiteral(term)) {
            return Terms.isBlank(term)
                    ? search.kind == Kind.ANY && search.test == Test.NONE
                    : search.kind != Kind.LITERAL && textMatches(term, 0, term.length(), scratch);
        }
        if (search.kind == Kind.IRI) {
            return false;
        }
        if (!Terms.isWellFormedLiteral(term)) {
            // The Sail makes all of it the text.
            return (tag == null || tag.length() == 0) && textMatches(term, 0, term.length(), scratch);
        }
        int quote = Terms.closingQuote(term);
        return tagMatches(term, quote + 1, scratch) && textMatches(term, 1, quote, scratch);
    }

    private boolean tagMatches(Bytes literal, int suffix, Bytes scratch) {
        if (tag == null) {
            return true;
        }
        return Terms.hasTag(literal, suffix)
                ? CaseFolding.fold(literal, suffix + 1, literal.length(), scratch)
                        .equals(tag)
                : tag.length() == 0;
    }

    private boolean textMatches(Bytes term, int from, int to, Bytes scratch) {
        boolean holdsNeedle = needle.length() == 0
                || (search.ignoresCase
                        ? holdsNeedle(CaseFolding.fold(term, from, to, scratch).array(), 0, scratch.length())
                        : holdsNeedle(term.array(), from, to));
        return holdsNeedle
                && (pattern == null || pattern.matcher(term.toString(from, to)).find());
    }

    private boolean holdsNeedle(byte[] text, int from, int to) {
        int last = to - needle.length();
        if (last < from) {
            return false;
        }
        return required.test == Test.CONTAINS
                ? isNeedleWithin(text, from, last)
                : isNeedleAt(text, required.test == Test.PREFIX ? from : last);
    }

    /** Tries eight places at a time, by the needle's first and last byte. */
    private boolean isNeedleWithin(byte[] text, int first, int last) {
        int span = needle.length() - 1;
        long heads = (needle.at(0) & 0xFF) * Words.LOW_BITS;
        long tails = (needle.at(span) & 0xFF) * Words.LOW_BITS;
        for (int i = first; i <= last; i += Long.BYTES) {
            long differences = (Words.get(text, i) ^ heads) | (Words.get(text, i + span) ^ tails);
            for (long hits = Words.zeroBytes(differences); hits != 0; hits &= hits - 1) {
                int at = i + Words.firstByte(hits);
                if (at <= last && isNeedleAt(text, at)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isNeedleAt(byte[] text, int at) {
        return Arrays.equals(text, at, at + needle.length(), needle.array(), 0, needle.length());
    }
}
