package io.github.hdtsail.query;

/**
 * What a node is expected to do for one input row.
 *
 * @param cost in nanoseconds, roughly
 */
record Estimate(double rows, double cost) {
    /** Finding a node's list in the index. */
    static final double LOOKUP = 45;

    /** Asking for one whole triple, on an index that is slow to find lists. */
    static final double DEAREST_CHECK = 300;

    /** Passing a row from one operator to the next. */
    static final double ROW = 4;

    /** Stepping to the next subject or object of a predicate. */
    static final double PAIR = 14;

    static final double HASH_INSERT = 30;
    static final double HASH_PROBE = 12;

    /** Decoding a term and calling a function on it. */
    static final double EXPRESSION = 120;

    /** The share of rows that a condition is taken to keep. */
    static final double SELECTIVITY = 0.3;

    /** The share of rows that a pattern is taken to match where nothing tells, as in an EXISTS. */
    static final double EVEN_ODDS = 0.5;
}
