package io.github.hdtsail.benchmarks.scale;

/**
 * A term of a {@link SyntheticGraph}, before {@link Spelling} gives it its text. Different terms have different texts.
 *
 * @param kind what it stands for
 * @param number which one of its kind it is
 */
record Term(Kind kind, long number) {
    enum Kind {
        /** An IRI or a blank node that can be a subject. */
        ENTITY,
        PREDICATE,
        /** An IRI that is only ever an object. */
        CONCEPT,
        INTEGER,
        /** A short literal with a language tag, in one triple only. */
        LABEL,
        /** A long literal of random words, in one triple only. */
        TEXT
    }

    boolean isBlank() {
        return kind == Kind.ENTITY && number % 16 == 15;
    }
}
