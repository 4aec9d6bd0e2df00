package io.github.hdtsail.query;

/**
 * What the rest of a query needs of some rows.
 *
 * @param slots the slots that it reads; the others need not be computed or kept
 * @param counted whether it matters how often a solution occurs
 * @param sliced whether it may stop early or page through them, so that they must come soon and in a repeatable order
 */
record Demand(long slots, boolean counted, boolean sliced) {
    Demand plus(long more) {
        return new Demand(slots | more, counted, sliced);
    }

    Demand only(long these) {
        return new Demand(these, counted, sliced);
    }
}
