package io.github.hdtsail.format;

import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Says which terms of a file to find. Immutable: each method that narrows a search returns a new one.
 *
 * <pre>{@code
 * TermSearch.prefix("ven").ignoringCase().inLanguage("en")
 * }</pre>
 *
 * <p>An IRI is matched without angle brackets, and a literal without quotes, tag or datatype. A blank node has no text,
 * so only {@link #all()} finds it.
 */
public final class TermSearch {
    /** A place in a statement. */
    public enum Role {
        SUBJECT,
        PREDICATE,
        OBJECT
    }

    enum Test {
        NONE,
        PREFIX,
        SUFFIX,
        CONTAINS,
        REGEX
    }

    enum Kind {
        ANY,
        IRI,
        LITERAL
    }

    final Test test;
    final String text;
    final boolean ignoresCase;
    final Kind kind;
    final @Nullable Role role;
    final @Nullable String language;

    private TermSearch(
            Test test, String text, boolean ignoresCase, Kind kind, @Nullable Role role, @Nullable String language) {
        this.test = test;
        this.text = Objects.requireNonNull(text, "text");
        this.ignoresCase = ignoresCase;
        this.kind = kind;
        this.role = role;
        this.language = language;
    }

    private static TermSearch of(Test test, String text) {
        return new TermSearch(test, text, false, Kind.ANY, null, null);
    }

    /** Finds every term, the names of graphs included. */
    public static TermSearch all() {
        return of(Test.NONE, "");
    }

    /** Finds the terms that start with a text, by binary search. */
    public static TermSearch prefix(String text) {
        return of(Test.PREFIX, text);
    }

    /** Finds the terms that end with a text, by a scan. */
    public static TermSearch suffix(String text) {
        return of(Test.SUFFIX, text);
    }

    /** Finds the terms that contain a text, by a scan. */
    public static TermSearch contains(String text) {
        return of(Test.CONTAINS, text);
    }

    /**
     * Finds the terms in which a {@linkplain Pattern regular expression} matches anywhere.
     *
     * @throws java.util.regex.PatternSyntaxException if it is malformed
     */
    public static TermSearch regex(String regex) {
        return of(Test.REGEX, Pattern.compile(regex).pattern());
    }

    /** Ignores case in all scripts, one character at a time: "É" equals "é", but "ß" does not equal "ss". */
    public TermSearch ignoringCase() {
        return new TermSearch(test, text, true, kind, role, language);
    }

    /** Finds only IRIs, in place of only literals. */
    public TermSearch iris() {
        return new TermSearch(test, text, ignoresCase, Kind.IRI, role, null);
    }

    /** Finds only literals, in place of only IRIs. */
    public TermSearch literals() {
        return new TermSearch(test, text, ignoresCase, Kind.LITERAL, role, language);
    }

    /** Finds only literals with this language tag, in any case. The empty tag finds those that have none. */
    public TermSearch inLanguage(String tag) {
        return new TermSearch(test, text, ignoresCase, Kind.LITERAL, role, Objects.requireNonNull(tag, "tag"));
    }

    /** Finds only terms that some statement has in this place. */
    public TermSearch inRole(Role place) {
        return new TermSearch(test, text, ignoresCase, kind, Objects.requireNonNull(place, "place"), language);
    }
}
