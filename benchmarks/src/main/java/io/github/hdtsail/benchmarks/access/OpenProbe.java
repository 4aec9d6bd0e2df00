package io.github.hdtsail.benchmarks.access;

import io.github.hdtsail.benchmarks.harness.Figures;
import io.github.hdtsail.benchmarks.harness.Timing;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Path;

/** In a fresh JVM, measures the heap that an open, indexed file keeps, then warm opening. */
final class OpenProbe {
    static final String MILLIS = "open millis";
    static final String HEAP_BYTES = "heap bytes";

    private OpenProbe() {}

    public static void main(String[] args) throws Exception {
        Engine engine = Engine.valueOf(args[0]);
        Path file = Path.of(args[1]);

        // On the very first opening, so that static tables and caches count too.
        long before = liveHeap();
        Store store = engine.open(file);
        Figures.report(HEAP_BYTES, (double) (liveHeap() - before));
        store.close();

        Figures.report(MILLIS, Timing.warmMedian(6, 1000, () -> millisToOpen(engine, file)));
    }

    static double millisToOpen(Engine engine, Path file) throws IOException {
        long start = System.nanoTime();
        Store store = engine.open(file);
        double millis = Timing.millisSince(start);
        store.close();
        return millis;
    }

    private static long liveHeap() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed();
    }
}
