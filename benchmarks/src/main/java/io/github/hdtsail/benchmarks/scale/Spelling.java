package io.github.hdtsail.benchmarks.scale;

import static io.github.hdtsail.benchmarks.scale.SyntheticGraph.random;

import io.github.hdtsail.benchmarks.scale.SyntheticGraph.Triple;
import java.util.List;

/** The N-Triples text of terms. Their sorted order has nothing to do with their numbers. */
final class Spelling {
    private static final String DIGITS = "0123456789abcdefghijklmnopqrstuv";
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz      ";
    private static final List<String> LANGUAGES = List.of("en", "en", "en", "de", "de", "fr", "ja", "pt-br");
    private static final int NAME_LENGTH = 8;
    private static final long NAME_MASK = (1L << (5 * NAME_LENGTH)) - 1;
    private static final int LETTERS_A_WORD = Long.SIZE / 5;
    private static final int SHORTEST_TEXT = 128;
    private static final int MAX_STRETCH = 10_000;

    private final long seed;
    private final int stretch;

    Spelling(long seed, int stretch) {
        if (stretch < 1 || stretch > MAX_STRETCH) {
            throw new IllegalArgumentException("the stretch is from 1 to " + MAX_STRETCH + ", not " + stretch);
        }
        this.seed = seed;
        this.stretch = stretch;
    }

    int stretch() {
        return stretch;
    }

    String of(Term term) {
        return append(term, new Ascii()).toString();
    }

    void appendLine(Triple triple, Ascii out) {
        append(triple.subject(), out).append(" ");
        append(triple.predicate(), out).append(" ");
        append(triple.object(), out).append(" .\n");
    }

    /** Returns the first letters of a label or a long literal, which are enough to sort it. */
    String start(Term literal) {
        return letters(literal, LETTERS_A_WORD, new Ascii()).toString();
    }

    /** Returns the length of a long literal's text. */
    int length(Term text) {
        long random = random(~seed, text.number());
        int least = SHORTEST_TEXT << (random & 3);
        return stretch * (least + (int) (random >>> 2 & least - 1));
    }

    private Ascii append(Term term, Ascii out) {
        long number = term.number();
        return switch (term.kind()) {
            case ENTITY ->
                term.isBlank()
                        ? name(number, out.append("_:b"))
                        : name(number, out.append("<http://example.org/e/")).append(">");
            case PREDICATE ->
                out.append("<http://example.org/p/")
                        .append(Long.toString(number))
                        .append(">");
            case CONCEPT -> name(number, out.append("<http://example.org/c/")).append(">");
            case INTEGER ->
                out.append("\"").append(Long.toString(number)).append("\"^^<http://www.w3.org/2001/XMLSchema#int>");
            case LABEL ->
                name(number, letters(term, LETTERS_A_WORD, out.append("\"")))
                        .append("\"@")
                        .append(LANGUAGES.get((int) (number % LANGUAGES.size())));
            case TEXT ->
                name(number, letters(term, length(term) - NAME_LENGTH, out.append("\"")))
                        .append("\"");
        };
    }

    private Ascii letters(Term literal, int count, Ascii out) {
        long stream = random(seed + 1, literal.number());
        for (int done = 0; done < count; done += LETTERS_A_WORD) {
            out.append(random(stream, done), Math.min(LETTERS_A_WORD, count - done), LETTERS);
        }
        return out;
    }

    /** Each step can be undone, so different numbers get different names. */
    private Ascii name(long number, Ascii out) {
        long scrambled = (number + seed) * 0xD6E8FEB86659FD93L & NAME_MASK;
        return out.append(scrambled ^ scrambled >>> 20, NAME_LENGTH, DIGITS);
    }
}
