package io.github.hdtsail.spark;

import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.LayerFormat;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The job's command line. */
@Command(
        name = "spark-submit hdt-spark.jar",
        description = "Converts N-Triples and N-Quads to HDT on a Spark cluster.",
        sortOptions = false)
public final class Main {
    private static final int MAX_SHARDS = 4096;
    private static final int FAILURE = 1;
    private static final int BAD_USAGE = 2;

    @Parameters(arity = "1..*", paramLabel = "IN", description = "Files, which may be compressed; folders; patterns.")
    private List<String> inputs;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.hdt",
            description = "The file to write.")
    private String output;

    @Option(
            names = "--shards",
            paramLabel = "N",
            description = "Write OUT-0.hdt and so on, split by subject, and OUT.void.ttl.")
    private @Nullable Integer shards;

    @Option(names = "--lenient", description = "Skip and count bad lines, instead of stopping.")
    private boolean lenient;

    @Option(
            names = "--partitions",
            paramLabel = "N",
            description = "The tasks of each sort; by default one for each million statements.")
    private @Nullable Integer partitions;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    private Main() {}

    public static void main(String[] args) {
        int exitCode = run(args, new SparkConf(), System.err);
        // YARN takes any call of exit for a failure.
        if (exitCode != 0) {
            System.exit(exitCode);
        }
    }

    static int run(String[] args, SparkConf conf, PrintStream messages) {
        Main main = new Main();
        CommandLine command = new CommandLine(main).setExpandAtFiles(false);
        try {
            command.parseArgs(args);
            if (main.help) {
                command.usage(System.out);
            } else {
                report(main.build(command), conf, messages);
            }
            return 0;
        } catch (ParameterException e) {
            messages.println("hdt-spark: " + e.getMessage() + "; see --help");
            return BAD_USAGE;
        } catch (Exception e) { // Scala throws SparkException without declaring it.
            messages.println("hdt-spark: " + describe(e));
            return FAILURE;
        }
    }

    private DistributedBuild build(CommandLine command) {
        if (shards != null && (shards < 1 || shards > MAX_SHARDS)) {
            throw new ParameterException(command, "--shards must be from 1 to " + MAX_SHARDS);
        }
        if (partitions != null && partitions < 1) {
            throw new ParameterException(command, "--partitions must be positive");
        }
        return new DistributedBuild(
                inputs,
                output,
                Objects.requireNonNullElse(shards, 0),
                lenient,
                Objects.requireNonNullElse(partitions, 0),
                LayerFormat.CHUNK_BITS);
    }

    private static void report(DistributedBuild build, SparkConf conf, PrintStream messages) throws IOException {
        long start = System.nanoTime();
        AtomicLong shuffled = new AtomicLong();
        DistributedBuild.Result result;
        try (JavaSparkContext spark = new JavaSparkContext(DistributedBuild.configure(conf))) {
            spark.sc().addSparkListener(new SparkListener() {
                @Override
                public void onTaskEnd(SparkListenerTaskEnd task) {
                    if (task.taskMetrics() != null) {
                        shuffled.addAndGet(
                                task.taskMetrics().shuffleWriteMetrics().bytesWritten());
                    }
                }
            });
            result = build.run(spark);
        }
        result.skippedLines().forEach(line -> messages.println("skipped: " + line));
        if (result.hasGraphs()) {
            messages.println(
                    "note: the input has named graphs, so this is a quad file, which only HDTSail and qEndpoint can read");
        }
        messages.printf(
                Locale.ROOT,
                "%s: %,d triples%s, %,.1f MB from %,.1f MB in %.1f s, with %,.1f MB shuffled%n",
                result.file(),
                result.triples(),
                build.lenient() ? String.format(Locale.ROOT, ", %,d skipped", result.skipped()) : "",
                result.bytesWritten() / 1e6,
                result.bytesRead() / 1e6,
                (System.nanoTime() - start) / 1e9,
                shuffled.get() / 1e6);
    }

    /** Spark has logged a task's failure with its trace, and puts that in the message as well. */
    private static String describe(Exception failure) {
        Throwable cause =
                failure instanceof SparkException && failure.getCause() != null ? failure.getCause() : failure;
        boolean worded =
                cause instanceof HDTException || cause instanceof IOException || cause instanceof UncheckedIOException;
        return String.valueOf(worded ? cause.getMessage() : cause)
                .lines()
                .findFirst()
                .orElse("failed");
    }
}
