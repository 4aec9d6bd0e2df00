package io.github.hdtsail.query;

/** An order for the parts of a block, with its estimates for one input row. */
final class JoinOrder {
    /** Indexes into the block's parts. */
    final int[] parts;

    /** For each of those, the rows that it makes of one. */
    final double[] fanouts;

    final double rows;
    final double cost;

    JoinOrder(int[] parts, double[] fanouts, double rows, double cost) {
        this.parts = parts;
        this.fanouts = fanouts;
        this.rows = rows;
        this.cost = cost;
    }
}
