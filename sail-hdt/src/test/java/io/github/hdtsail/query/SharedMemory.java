package io.github.hdtsail.query;

/** Shows tests in other packages what all queries together hold. */
public final class SharedMemory {
    private SharedMemory() {}

    public static long inUse() {
        return QueryMemory.sharedInUse();
    }
}
