package io.github.hdtsail.query;

/** What applies to the rows of a {@link Block}, in order, once its parts are joined: FILTER, OPTIONAL, MINUS or BIND. */
abstract class Tail {
    /** The slots whose bindings change what it does. */
    final long reads;

    final long certain;
    final long possible;

    Tail(long reads, long certain, long possible) {
        this.reads = reads;
        this.certain = certain;
        this.possible = possible | certain;
    }

    /** Tells whether it only drops rows, each by its own bindings, so that it may run as soon as those are known. */
    boolean isMovable() {
        return false;
    }

    /** Tells whether it costs less than a lookup in the index. */
    boolean isCheap() {
        return false;
    }

    /** Tells whether it has to see each solution exactly once, as RAND does. */
    boolean isVolatile() {
        return false;
    }

    /** Estimates it for one row that binds these slots. */
    abstract Estimate estimate(long bound, Planner planner);

    abstract void plan(Plan plan, Demand demand, Planner planner);
}
