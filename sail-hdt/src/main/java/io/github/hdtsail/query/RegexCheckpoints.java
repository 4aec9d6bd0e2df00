package io.github.hdtsail.query;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes a regular expression consult its text even where it backtracks among ways to match nothing, as
 * {@code (|)(|)(|)x} does at the end of a text. It gets an empty lookahead, which always matches, at the end of each
 * group and after each quantifier. An expression with few choices cannot run long that way, and stays as it is.
 */
final class RegexCheckpoints {
    private static final String CHECKPOINT = "(?=)";
    private static final int ASCII = 128;
    private static final double MAX_UNWATCHED_WAYS = 1 << 16;

    private RegexCheckpoints() {}

    static Pattern compile(String regex, int flags) {
        Pattern plain = Pattern.compile(regex, flags);
        return (flags & Pattern.LITERAL) != 0 || ways(regex) <= MAX_UNWATCHED_WAYS ? plain : watched(plain, flags);
    }

    /** Takes a pattern and the flags that it was compiled with. */
    static Pattern watched(Pattern plain, int flags) {
        return Pattern.compile(new Scan(unquoted(plain.pattern()), flags).withCheckpoints(), flags);
    }

    /** Writes each quoted stretch with escapes. Quoting binds before all other syntax, even comments. */
    private static String unquoted(String regex) {
        StringBuilder result = new StringBuilder();
        for (int at = 0; at < regex.length(); ) {
            if (regex.startsWith("\\Q", at)) {
                int close = regex.indexOf("\\E", at + 2);
                int end = close < 0 ? regex.length() : close;
                for (int i = at + 2; i < end; i++) {
                    char c = regex.charAt(i);
                    if (c < ASCII && !Character.isLetter(c)) {
                        // A digit must not continue a back reference.
                        result.append(!Character.isDigit(c) ? "\\" : i == at + 2 ? "\\x3" : "");
                    }
                    result.append(c);
                }
                at = end + 2;
            } else {
                int end = Math.min(regex.length(), at + (regex.charAt(at) == '\\' ? 2 : 1));
                result.append(regex, at, end);
                at = end;
            }
        }
        return result.toString();
    }

    /** Returns an upper bound on the ways to match nothing. */
    private static double ways(String regex) {
        double ways = 1;
        double alternatives = 1;
        double count = 0;
        for (int i = 0; i < regex.length(); i++) {
            char c = regex.charAt(i);
            if (c == '?' || c == '*' || c == '+') {
                ways *= 2;
            } else if (c == '|') {
                alternatives++;
            } else if (c == ')') {
                ways *= alternatives;
                alternatives = 1;
            } else if (c == '}' || c == ',') {
                ways *= count + 1;
            }
            count = c >= '0' && c <= '9' ? 10 * count + (c - '0') : Character.isWhitespace(c) ? count : 0;
        }
        return ways * alternatives;
    }

    /** One pass over a well-formed expression without quoting. */
    private static final class Scan {
        private static final Pattern ESCAPE = Pattern.compile("\\\\(?:[pPxN]\\{[^}]*}|b\\{g}|c?.)", Pattern.DOTALL);
        private static final Pattern CLASS_OPENING = Pattern.compile("\\[\\^?");
        private static final Pattern FLAGS = Pattern.compile("([a-zA-Z]*)(?:-([a-zA-Z]*))?([:)])");
        private static final Pattern BLANKS_AND_COMMENTS = Pattern.compile("(?:\\s|#.*+)*+");

        private final String regex;
        private final Matcher token;
        private final StringBuilder result = new StringBuilder();

        /** Whether comments were on before each open group. */
        private final Deque<Boolean> outerComments = new ArrayDeque<>();

        private boolean comments;
        private int at;

        Scan(String regex, int flags) {
            this.regex = regex;
            token = ESCAPE.matcher(regex);
            comments = (flags & Pattern.COMMENTS) != 0;
        }

        String withCheckpoints() {
            for (copyBlanks(); at < regex.length(); copyBlanks()) {
                if (copyOneOf("(")) {
                    opening();
                } else if (regex.charAt(at) == ')') {
                    result.append(CHECKPOINT).append(regex.charAt(at++));
                    comments = outerComments.isEmpty() ? comments : outerComments.pop();
                } else if (copyOneOf("{")) {
                    while (at < regex.length() && !copyOneOf("}")) {
                        copyAtom();
                        copyBlanks();
                    }
                    endQuantifier();
                } else if (copyOneOf("?*+")) {
                    endQuantifier();
                } else {
                    copyAtom();
                }
            }
            return result.toString();
        }

        private void opening() {
            outerComments.push(comments);
            copyBlanks();
            if (copyOneOf("?") && copy(FLAGS)) {
                String off = token.group(2);
                comments = (comments || token.group(1).contains("x")) && (off == null || !off.contains("x"));
                if (token.group(3).equals(")")) {
                    outerComments.pop();
                }
            }
        }

        private void endQuantifier() {
            int end = result.length();
            copyBlanks();
            result.insert(copyOneOf("?+") ? result.length() : end, CHECKPOINT);
        }

        /** Copies a character, an escape or a class. A bracket that comes first in a class does not close it. */
        private void copyAtom() {
            if (copy(CLASS_OPENING)) {
                copyBlanks();
                do {
                    copyAtom();
                    copyBlanks();
                } while (at < regex.length() && !copyOneOf("]"));
            } else if (!copy(ESCAPE) && at < regex.length()) {
                result.append(regex.charAt(at++));
            }
        }

        private void copyBlanks() {
            if (comments) {
                copy(BLANKS_AND_COMMENTS);
            }
        }

        private boolean copyOneOf(String characters) {
            boolean found = at < regex.length() && characters.indexOf(regex.charAt(at)) >= 0;
            if (found) {
                result.append(regex.charAt(at++));
            }
            return found;
        }

        private boolean copy(Pattern kind) {
            boolean found = token.usePattern(kind).region(at, regex.length()).lookingAt();
            if (found) {
                result.append(token.group());
                at = token.end();
            }
            return found;
        }
    }
}
