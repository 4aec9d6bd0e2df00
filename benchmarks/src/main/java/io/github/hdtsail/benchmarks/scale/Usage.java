package io.github.hdtsail.benchmarks.scale;

import io.github.hdtsail.benchmarks.harness.Checkout;
import io.github.hdtsail.benchmarks.harness.Scratch;
import io.github.hdtsail.benchmarks.harness.Timing;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one run of the {@code hdt} command took. All but the time are peaks, in bytes.
 *
 * @param seconds from the start of the process to its end
 * @param heap the heap in use, garbage included
 * @param anonymous resident memory that is not a mapped file
 * @param resident all resident memory
 * @param temporary temporary files
 */
record Usage(double seconds, long heap, long anonymous, long resident, long temporary) {
    /** The heap is fullest before a collection, in MiB, or at the end, in KiB. */
    private static final Pattern HEAP = Pattern.compile("(\\d+)M->\\d+M|total \\d+K, used (\\d+)K");

    /** Runs the command, which must succeed, and passes on its standard output. */
    static Usage of(String heapFlag, OutputStream output, Object... arguments)
            throws IOException, InterruptedException {
        try (Scratch scratch = new Scratch()) {
            Path errors = scratch.root().resolve("errors.log");
            long start = System.nanoTime();
            Process process = Checkout.hdt(heapFlag + " -Xlog:gc,gc+heap+exit:gc.log", arguments)
                    .start(scratch.root(), errors);
            try (ProcessWatch watch = new ProcessWatch(process.pid());
                    InputStream in = process.getInputStream()) {
                in.transferTo(output);
                if (process.waitFor() != 0) {
                    throw new IOException("hdt " + List.of(arguments) + " failed: " + Files.readString(errors));
                }
                double seconds = Timing.millisSince(start) / 1000;
                long heap = peakHeap(Files.readString(scratch.root().resolve("gc.log")));
                return new Usage(seconds, heap, watch.anonymous(), watch.resident(), watch.temporary());
            } finally {
                process.destroyForcibly();
            }
        }
    }

    private static long peakHeap(String gcLog) {
        long peak = 0;
        for (Matcher use = HEAP.matcher(gcLog); use.find(); ) {
            long bytes = use.group(1) != null ? Long.parseLong(use.group(1)) << 20 : Long.parseLong(use.group(2)) << 10;
            peak = Math.max(peak, bytes);
        }
        return peak;
    }
}
