package io.github.hdtsail.query;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.BooleanLiteral;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryValueEvaluationStep;
import org.eclipse.rdf4j.query.algebra.evaluation.ValueExprEvaluationException;
import org.eclipse.rdf4j.query.algebra.evaluation.util.QueryEvaluationUtility;
import org.eclipse.rdf4j.query.impl.EmptyBindingSet;
import org.jspecify.annotations.Nullable;

/** One REGEX or REPLACE of a query. It answers as RDF4J's does, but notices when the query is stopped. Thread-safe. */
final class Regexes {
    /** Compiling cannot be stopped, and takes time quadratic in the length at worst. */
    static final int MAX_LENGTH = 32_768;

    private final QueryGuard guard;
    private volatile @Nullable Compiled last;

    Regexes(QueryGuard guard) {
        this.guard = guard;
    }

    /** Compiles REGEX from its compiled arguments. A bad constant pattern is reported at once. */
    QueryValueEvaluationStep regex(
            QueryValueEvaluationStep text, QueryValueEvaluationStep pattern, @Nullable QueryValueEvaluationStep flags) {
        Function<BindingSet, Pattern> compiler =
                row -> compile(pattern.evaluate(row), flags == null ? null : flags.evaluate(row), false);
        if (!pattern.isConstant() || (flags != null && !flags.isConstant())) {
            return row -> find(label(text.evaluate(row)), compiler.apply(row));
        }
        Pattern constant = compiler.apply(EmptyBindingSet.getInstance());
        return row -> find(label(text.evaluate(row)), constant);
    }

    private Value find(String text, Pattern pattern) {
        return BooleanLiteral.valueOf(find(matcher(pattern, text)));
    }

    /** Evaluates REPLACE. */
    Value replace(Value[] arguments, LongestText room) {
        if (arguments.length < 3 || arguments.length > 4) {
            throw new ValueExprEvaluationException("REPLACE takes three or four arguments");
        }
        String text = label(arguments[0]);
        String replacement = simpleLabel(arguments[2]);
        Matcher matcher = matcher(compile(arguments[1], arguments.length == 4 ? arguments[3] : null, true), text);
        if (!find(matcher)) {
            return arguments[0];
        }
        long references = 0;
        for (int at = replacement.indexOf('$'); at >= 0; at = replacement.indexOf('$', at + 1)) {
            references++;
        }
        StringBuilder result = new StringBuilder();
        int copied = 0;
        do {
            long inserted = replacement.length() + (references == 0 ? 0 : references * longestGroup(matcher));
            room.admit(result.length() + inserted + text.length() - copied);
            matcher.appendReplacement(result, replacement);
            copied = matcher.end();
        } while (find(matcher));
        return GuardedCall.relabelled(
                (Literal) arguments[0],
                result.append(text, copied, text.length()).toString());
    }

    private static int longestGroup(Matcher matcher) {
        int longest = 0;
        for (int group = 0; group <= matcher.groupCount(); group++) {
            longest = Math.max(longest, matcher.end(group) - matcher.start(group));
        }
        return longest;
    }

    /** With transparent bounds a lookahead asks the text for its length, which {@link RegexCheckpoints} relies on. */
    private Matcher matcher(Pattern pattern, String text) {
        return pattern.matcher(new WatchedText(text, guard)).useTransparentBounds(true);
    }

    private boolean find(Matcher matcher) {
        guard.check();
        try {
            return matcher.find();
        } catch (StackOverflowError e) {
            throw Abort.pastLimit("A regular expression repeats a group too often for the thread's stack;"
                    + " repeat a character class instead, as in [ab]* for (a|b)*");
        }
    }

    private Pattern compile(Value pattern, @Nullable Value flags, boolean replacing) {
        String source = simpleLabel(pattern);
        int bits = flags == null ? 0 : flags(simpleLabel(flags), replacing);
        Compiled known = last;
        if (known == null || known.flags() != bits || !known.source().equals(source)) {
            if (source.length() > MAX_LENGTH) {
                throw Abort.pastLimit("A regular expression has more than " + MAX_LENGTH + " characters");
            }
            guard.check();
            known = new Compiled(source, bits, RegexCheckpoints.compile(source, bits));
            last = known;
        }
        return known.pattern();
    }

    /** RDF4J's REPLACE knows no "q", and its "i" is for ASCII only. */
    private static int flags(String letters, boolean replacing) {
        int bits = 0;
        for (int i = 0; i < letters.length(); i++) {
            char letter = letters.charAt(i);
            if (replacing && letter == 'q') {
                throw new ValueExprEvaluationException(letters);
            }
            bits |= switch (letter) {
                case 's' -> Pattern.DOTALL;
                case 'm' -> Pattern.MULTILINE;
                case 'i' -> Pattern.CASE_INSENSITIVE | (replacing ? 0 : Pattern.UNICODE_CASE);
                case 'x' -> Pattern.COMMENTS;
                case 'd' -> Pattern.UNIX_LINES;
                case 'u' -> Pattern.UNICODE_CASE;
                case 'q' -> Pattern.LITERAL;
                default -> throw new ValueExprEvaluationException(letters);
            };
        }
        return bits;
    }

    private static String label(Value value) {
        if (!QueryEvaluationUtility.isStringLiteral(value)) {
            throw new ValueExprEvaluationException();
        }
        return value.stringValue();
    }

    private static String simpleLabel(Value value) {
        if (!QueryEvaluationUtility.isSimpleLiteral(value)) {
            throw new ValueExprEvaluationException();
        }
        return value.stringValue();
    }

    private record Compiled(String source, int flags, Pattern pattern) {}

    /** A text that looks at the stop signal every so many reads. */
    private static final class WatchedText implements CharSequence {
        private static final int READS_PER_CHECK = 1 << 10;

        private final String text;
        private final QueryGuard guard;
        private int reads;

        WatchedText(String text, QueryGuard guard) {
            this.text = text;
            this.guard = guard;
        }

        private String read() {
            if ((++reads & (READS_PER_CHECK - 1)) == 0) {
                guard.check();
            }
            return text;
        }

        @Override
        public char charAt(int index) {
            return read().charAt(index);
        }

        @Override
        public int length() {
            return read().length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
