package io.github.hdtsail.format;

import java.util.regex.Pattern;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * Derives from a regular expression a text that all its matches hold. It reads only plain characters outside of groups,
 * and gives up at whatever it does not know, so the text may be shorter than it could be, or empty.
 */
@InternalUseOnly
public final class RequiredText {
    private static final String QUANTIFIERS = "?*+{";
    private static final String ONE_LETTER_ESCAPES = "dDsSwWbBhHvVRAzZtnrf";

    private final String regex;
    private final StringBuilder run = new StringBuilder();
    private boolean runIsAtStart;
    private String prefix = "";
    private String longest = "";
    private int at;

    private RequiredText(String regex) {
        this.regex = regex;
    }

    /**
     * Returns a search by prefix or by content that finds at least what the expression does.
     *
     * @param multiline whether {@code ^} also matches after a line break
     * @throws java.util.regex.PatternSyntaxException if it is malformed
     */
    public static TermSearch of(String regex, boolean multiline) {
        RequiredText text = new RequiredText(Pattern.compile(regex).pattern());
        if (!text.read(multiline)) {
            return TermSearch.contains("");
        }
        return text.prefix.isEmpty() ? TermSearch.contains(text.longest) : TermSearch.prefix(text.prefix);
    }

    /** Tells whether the whole expression was understood. */
    private boolean read(boolean multiline) {
        if (regex.startsWith("^")) {
            at++;
            runIsAtStart = !multiline;
        }
        int depth = 0;
        while (at < regex.length()) {
            int c = take();
            boolean plain = false;
            boolean understood = true;
            switch (c) {
                case '\\' -> {
                    c = take();
                    plain = !Character.isLetterOrDigit(c);
                    understood = plain || ONE_LETTER_ESCAPES.indexOf(c) >= 0;
                }
                case '(' -> {
                    depth++;
                    understood = !regex.startsWith("?", at) || regex.startsWith("?:", at);
                }
                case ')' -> depth--;
                case '|' -> understood = depth > 0;
                case '[' -> understood = skipClass();
                case '{' -> {
                    at = regex.indexOf('}', at) + 1;
                    understood = at > 0;
                }
                default -> plain = "^$.?*+".indexOf(c) < 0;
            }
            if (!understood) {
                return false;
            }
            if (plain && depth == 0 && (at == regex.length() || QUANTIFIERS.indexOf(regex.charAt(at)) < 0)) {
                run.appendCodePoint(c);
            } else {
                endRun();
            }
        }
        endRun();
        return true;
    }

    private int take() {
        int c = regex.codePointAt(at);
        at += Character.charCount(c);
        return c;
    }

    /** Skips a character class, unless it nests, quotes or starts with a bracket. */
    private boolean skipClass() {
        if (regex.startsWith("]", at) || regex.startsWith("^]", at)) {
            return false;
        }
        for (int c = take(); c != ']'; c = take()) {
            if (c == '[' || (c == '\\' && "Qc".indexOf(take()) >= 0)) {
                return false;
            }
        }
        return true;
    }

    private void endRun() {
        if (runIsAtStart) {
            prefix = run.toString();
        }
        if (run.length() > longest.length()) {
            longest = run.toString();
        }
        runIsAtStart = false;
        run.setLength(0);
    }
}
