package io.github.hdtsail.cli.server;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;

/** The last defence against memory that the Sail does not count, such as a parse tree or a remote endpoint's rows. */
final class HeapWatch {
    /** A query that has allocated less than this has not filled the heap. */
    static final long SUSPECT_BYTES = Runtime.getRuntime().maxMemory() / 16;

    private static final double FULL = 0.85;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final List<MemoryPoolMXBean> oldGenerations = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .toList();

    private long lastUsed;

    /** Returns the bytes that a thread has allocated since it began. */
    static long allocatedBy(Thread thread) {
        return THREADS.getThreadAllocatedBytes(thread.getId());
    }

    /** Tells whether a collection since the last call has left the heap nearly full. For one thread. */
    boolean hasFilled() {
        for (MemoryPoolMXBean pool : oldGenerations) {
            MemoryUsage usage = pool.getCollectionUsage();
            if (usage != null && usage.getMax() > 0 && usage.getUsed() != lastUsed) {
                lastUsed = usage.getUsed();
                return lastUsed > FULL * (double) usage.getMax();
            }
        }
        return false;
    }
}
