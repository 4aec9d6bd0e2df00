package io.github.hdtsail.benchmarks.scale;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.benchmarks.harness.Checkout;
import io.github.hdtsail.benchmarks.harness.Scratch;
import io.github.hdtsail.benchmarks.scale.Trial.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a {@link Trial} at each size, and compares the last with the first. */
@Command(name = "scale", description = "Builds, indexes, verifies and queries generated graphs of growing size.")
public final class ScaleCommand implements Callable<Integer> {
    private static final int TINY = 1000;

    @Option(
            names = "--sizes",
            split = ",",
            paramLabel = "TRIPLES",
            converter = GraphOptions.Count.class,
            description = "The sizes of the graphs, such as 20k or 1G.")
    private List<Long> sizes = List.of(10_000_000L, 100_000_000L);

    @Option(
            names = "--steps",
            split = ",",
            paramLabel = "NAME",
            description = "What to do, of ${COMPLETION-CANDIDATES}. Without BUILD, --work must hold the HDT files.")
    private Set<Step> steps = EnumSet.range(Step.BUILD, Step.LOOKUPS);

    @Option(names = "--heap", paramLabel = "SIZE", description = "The heap of every JVM that is measured.")
    private String heap = "1g";

    @Option(
            names = "--work",
            paramLabel = "DIR",
            showDefaultValue = Visibility.NEVER,
            description = "Keep the inputs and the HDT files in this folder for later runs.")
    private @Nullable Path work;

    @Mixin
    private GraphOptions graph = new GraphOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        String heapFlag = "-Xmx" + heap;
        // The launcher may have to build its jar, which must not be timed.
        Checkout.hdt(heapFlag, "--version").run();
        try (Scratch scratch = new Scratch()) {
            Path folder = work != null ? Files.createDirectories(work) : scratch.root();
            List<Trial> trials = new ArrayList<>();
            for (long size : sizes) {
                Trial trial = new Trial(size, graph, heapFlag, folder).run(steps);
                trials.add(trial);
                print(ScaleReport.commands(trial));
            }
            print(ScaleReport.files(trials));
            if (trials.size() > 1) {
                Trial tiny =
                        new Trial(TINY, graph, heapFlag, scratch.root()).run(EnumSet.range(Step.BUILD, Step.VERIFY));
                print(ScaleReport.growth(tiny, trials.get(0), trials.get(trials.size() - 1)));
            } else if (steps.contains(Step.LOOKUPS)) {
                print(ScaleReport.lookups(trials.get(0)));
            }
        }
        return 0;
    }

    private static void print(Object markdown) {
        System.out.writeBytes((markdown + "\n").getBytes(UTF_8));
        System.out.flush();
    }
}
