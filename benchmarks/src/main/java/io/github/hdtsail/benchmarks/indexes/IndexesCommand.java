package io.github.hdtsail.benchmarks.indexes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.benchmarks.harness.Scratch;
import io.github.hdtsail.benchmarks.harness.Timing;
import io.github.hdtsail.benchmarks.harness.WorkloadOptions;
import io.github.hdtsail.benchmarks.workload.Workload;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compares the two indexes on the workloads' data and on a generated data set, and prints the report. */
@Command(
        name = "indexes",
        description = "The k² index beside FoQ: space, patterns and joins. Fails if their answers differ.")
public final class IndexesCommand implements Callable<Integer> {
    @Mixin
    private WorkloadOptions data = new WorkloadOptions();

    @Option(names = "--millis", paramLabel = "N", description = "The time for each pattern and join.")
    private int millis = 420;

    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw space against time as SVG.")
    private @Nullable Path plot;

    private final List<Comparison> comparisons = new ArrayList<>();

    @Override
    public Integer call() throws Exception {
        try (Scratch scratch = new Scratch()) {
            for (Workload workload : data.workloads()) {
                measure(workload.name(), workload.unpack(scratch.root()));
            }
            measure(ManyPredicates.NAME, ManyPredicates.write(scratch.root()));
        }
        System.out.writeBytes(IndexesReport.markdown(comparisons).getBytes(UTF_8));
        System.out.flush();
        if (plot != null) {
            Files.writeString(plot, SpaceTimePlot.svg(comparisons));
        }
        return 0;
    }

    private void measure(String name, Path file) throws Exception {
        long start = System.nanoTime();
        if (comparisons.isEmpty()) {
            // An uncounted round, so that the first data set does not pay for the JIT compiler.
            Comparison.measure(name, file, millis / 2);
        }
        comparisons.add(Comparison.measure(name, file, millis));
        System.err.printf("Measured %s in %.1f s%n", name, Timing.millisSince(start) / 1000);
    }
}
