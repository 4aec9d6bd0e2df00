package io.github.hdtsail.query;

/** An operator that is only ever fed the one empty solution, and so has no use for it. */
interface Source extends Operator {
    @Override
    default void feed(Batch input) {}
}
