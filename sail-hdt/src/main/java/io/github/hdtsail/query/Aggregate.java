package io.github.hdtsail.query;

import org.jspecify.annotations.Nullable;

/**
 * One aggregate of a GROUP BY.
 *
 * @param slot where its result goes
 * @param argument what it is taken over; null for {@code *}
 * @param distinctSlots for a DISTINCT aggregate, the slots whose combinations count once; the argument reads no others
 * @param separator for GROUP_CONCAT
 */
record Aggregate(
        Kind kind, int slot, @Nullable Expression argument, boolean distinct, long distinctSlots, String separator) {
    /** SPARQL's set functions. */
    enum Kind {
        COUNT,
        SUM,
        AVG,
        MIN,
        MAX,
        SAMPLE,
        GROUP_CONCAT
    }

    long reads() {
        return distinctSlots | (argument == null ? 0 : argument.reads);
    }

    /** Tells whether the result depends on how often a solution occurs. */
    boolean counts() {
        return !distinct && kind != Kind.MIN && kind != Kind.MAX && kind != Kind.SAMPLE;
    }

    Accumulator open(Execution execution) {
        Evaluator evaluator = argument == null ? null : new Evaluator(argument, execution);
        Accumulator plain = kind == Kind.COUNT || evaluator == null
                ? new Accumulator.Counts(argument == null ? Slots.NONE : argument.variable(), evaluator, execution)
                : new Accumulator.Folds(() -> Fold.of(this, execution), evaluator, execution);
        return distinct ? new Accumulator.Once(plain, distinctSlots, execution) : plain;
    }
}
