package io.github.hdtsail.query;

import org.jspecify.annotations.Nullable;

/**
 * Joins batches of rows with its part of a query. Because every operator takes input, any plan can run inside another,
 * as the right side of an OPTIONAL does, a batch at a time. For one thread.
 */
interface Operator {
    /** Starts over on these rows, which stay valid until the next feeding. */
    void feed(Batch input);

    /** Returns more rows, never none, or null once the input is used up. */
    @Nullable
    Batch next();
}
