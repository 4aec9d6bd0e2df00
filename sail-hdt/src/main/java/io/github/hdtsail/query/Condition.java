package io.github.hdtsail.query;

/** A filter's condition, of which each thread opens its own {@link Test}. */
interface Condition {
    int FALSE = 0;
    int TRUE = 1;
    int ERROR = 2;

    Test open(Execution execution);

    /** Decides a condition for rows. For one thread. */
    interface Test {
        /** Returns {@link #TRUE}, {@link #FALSE} or {@link #ERROR}. */
        int test(Batch rows, int row);
    }

    static int of(boolean truth) {
        return truth ? TRUE : FALSE;
    }
}
