package io.github.hdtsail.benchmarks.build;

import static io.github.hdtsail.benchmarks.harness.MarkdownTable.number;
import static io.github.hdtsail.benchmarks.harness.MarkdownTable.target;
import static io.github.hdtsail.benchmarks.harness.MarkdownTable.times;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.benchmarks.harness.Checkout;
import io.github.hdtsail.benchmarks.harness.ChildProcess;
import io.github.hdtsail.benchmarks.harness.MarkdownTable;
import io.github.hdtsail.benchmarks.harness.PreparedFiles;
import io.github.hdtsail.benchmarks.harness.Scratch;
import io.github.hdtsail.benchmarks.harness.WorkloadOptions;
import io.github.hdtsail.benchmarks.workload.Workload;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times each conversion once, as a whole process, and prints the tables. */
@Command(name = "build", description = "Building and dumping beside hdt-java, and file sizes.")
public final class BuildCommand implements Callable<Integer> {
    private static final String LARGE_HEAP = "-Xmx1g";
    private static final String SMALL_HEAP = "-Xmx256m";
    private static final int BUILD_TARGET = 5;
    private static final int DUMP_TARGET = 3;
    private static final int SMALL_HEAP_SLOWDOWN = 2;

    enum Measure {
        SORTED,
        SHUFFLED,
        DUMP,
        SIZES
    }

    @Mixin
    private WorkloadOptions data = new WorkloadOptions();

    @Option(names = "--measures", split = ",", paramLabel = "NAME", description = "What to measure.")
    private List<Measure> measures = List.of(Measure.values());

    @Option(names = "--no-peer", description = "Leave out hdt-java, which takes most of the time.")
    private boolean noPeer;

    @Option(
            names = "--work",
            paramLabel = "DIR",
            showDefaultValue = Visibility.NEVER,
            description = "Keep the prepared inputs in this folder for later runs.")
    private @Nullable Path work;

    @Override
    public Integer call() throws IOException, InterruptedException {
        // The launcher may have to build its jar, which must not be timed.
        Checkout.hdt(LARGE_HEAP, "--version").run();
        for (Workload workload : data.workloads()) {
            try (Scratch scratch = new Scratch()) {
                PreparedFiles files = new PreparedFiles(workload, work != null ? work : scratch.root());
                print("### " + workload.name() + "\n");
                if (measures.stream().anyMatch(measure -> measure != Measure.SIZES)) {
                    print(speeds(files));
                }
                if (measures.contains(Measure.SIZES)) {
                    print(sizes(files));
                }
            }
        }
        return 0;
    }

    private MarkdownTable speeds(PreparedFiles files) throws IOException, InterruptedException {
        MarkdownTable table = new MarkdownTable("Measure", "HDTSail, s", "hdt-java, s", "Ratio", "Target");
        if (measures.contains(Measure.SORTED)) {
            measureBuilds("Build", files.ntriples(), table);
        }
        if (measures.contains(Measure.SHUFFLED)) {
            measureBuilds("Build, shuffled", files.shuffled(), table);
        }
        if (measures.contains(Measure.DUMP)) {
            double ours = time("Dump", Checkout.hdt(LARGE_HEAP, "dump", files.hdt()));
            compare("Dump", ours, Converter.peerDump(files.hdt()), DUMP_TARGET, table);
        }
        return table;
    }

    private void measureBuilds(String name, Path input, MarkdownTable table) throws IOException, InterruptedException {
        ChildProcess.of("cksum", input).run(); // Warms the page cache.
        try (Scratch scratch = new Scratch()) {
            Path output = scratch.root().resolve("data.hdt");
            String largeName = name + ", `" + LARGE_HEAP + "`";
            double large = time(largeName, Converter.ourBuild(LARGE_HEAP, input, output));
            Path first = Files.move(output, scratch.root().resolve("first.hdt"));
            String smallName = name + ", `" + SMALL_HEAP + "`";
            double small = time(smallName, Converter.ourBuild(SMALL_HEAP, input, output));
            boolean met = small <= SMALL_HEAP_SLOWDOWN * large;
            if (Files.mismatch(first, output) >= 0) {
                throw new IllegalStateException(input + " gives other bytes with " + SMALL_HEAP);
            }

            compare(largeName, large, Converter.peerBuild(input, output), BUILD_TARGET, table);
            String goal = "the same bytes, within " + SMALL_HEAP_SLOWDOWN + "× of the row above";
            table.row(smallName, number(small), "", "", target(goal, met));
        }
    }

    private void compare(String name, double ours, ChildProcess peer, int goal, MarkdownTable table)
            throws IOException, InterruptedException {
        if (noPeer) {
            table.row(name, number(ours), "", "", "");
            return;
        }
        double theirs = time(name + ", hdt-java", peer);
        table.row(name, number(ours), number(theirs), times(theirs / ours), target(goal + "×", theirs >= goal * ours));
    }

    private static double time(String name, ChildProcess process) throws IOException, InterruptedException {
        double seconds = process.seconds(Redirect.DISCARD);
        System.err.printf("%s: %.2f s%n", name, seconds);
        return seconds;
    }

    private static MarkdownTable sizes(PreparedFiles files) throws IOException, InterruptedException {
        MarkdownTable table = new MarkdownTable("Form", "MB", "Of N-Triples");
        long text = Files.size(files.ntriples());
        sizeRow("N-Triples", text, text, table);
        sizeRow("N-Triples, `gzip -6`", Files.size(files.gzipped()), text, table);
        sizeRow("N-Triples, `xz -1`", Files.size(files.xzipped()), text, table);
        try (Scratch scratch = new Scratch()) {
            Path hdt = scratch.root().resolve("data.hdt");
            Checkout.hdt(LARGE_HEAP, "build", files.hdt(), "-o", hdt, "--index").run();
            long index = Scratch.bytesBeside(hdt);
            ChildProcess.of("xz", "-1", "--threads=1", "--keep", hdt).run();
            sizeRow("HDT", Files.size(hdt), text, table);
            sizeRow("HDT, `xz -1`", Files.size(hdt.resolveSibling("data.hdt.xz")), text, table);
            sizeRow("HDT with its side index", Files.size(hdt) + index, text, table);
        }
        return table;
    }

    private static void sizeRow(String form, long bytes, long textBytes, MarkdownTable table) {
        table.row(form, number((double) bytes / 1e6), number(100.0 * (double) bytes / (double) textBytes) + "%");
    }

    private static void print(Object markdown) {
        System.out.writeBytes((markdown + "\n").getBytes(UTF_8));
        System.out.flush();
    }
}
