package io.github.hdtsail.query;

/**
 * Counts the longest text that one place in a query has computed. A place holds one result at a time, so that bounds
 * the texts in flight; whatever keeps a result counts it again. Thread-safe.
 */
final class LongestText {
    /** Texts up to this length are not worth counting. */
    static final int SHORT = 1024;

    /** Well below the longest string that Java allows. */
    static final int MAX_LENGTH = 1 << 29;

    /** Two bytes a character, in a builder and in its string. */
    private static final int BYTES_PER_CHARACTER = 4;

    private final QueryMemory memory;
    private volatile long counted = SHORT;

    LongestText(QueryMemory memory) {
        this.memory = memory;
    }

    /** Makes room for a text of this length. */
    void admit(long length) {
        if (length > counted) {
            grow(length);
        }
    }

    private synchronized void grow(long length) {
        if (length > MAX_LENGTH) {
            throw Abort.pastLimit("A computed text has more than " + MAX_LENGTH + " characters");
        }
        long roomy = Math.max(counted, length + SHORT);
        memory.reserve((roomy - counted) * BYTES_PER_CHARACTER, "computed values");
        counted = roomy;
    }
}
