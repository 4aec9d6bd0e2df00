package io.github.hdtsail.benchmarks.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.benchmarks.harness.ChildJvm;
import io.github.hdtsail.benchmarks.harness.Figures;
import io.github.hdtsail.benchmarks.harness.JmhOptions;
import io.github.hdtsail.benchmarks.harness.Scratch;
import io.github.hdtsail.benchmarks.harness.WorkloadOptions;
import io.github.hdtsail.benchmarks.workload.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Takes every measure of this package, one child process at a time, and prints the tables. */
@Command(name = "access", description = "Triple patterns, dictionary, side index and start-up, beside hdt-java.")
public final class AccessCommand implements Callable<Integer> {
    private static final String OUR_BUILD_HEAP = "-Xmx256m";

    @Mixin
    private WorkloadOptions data = new WorkloadOptions();

    @Mixin
    private JmhOptions jmh = new JmhOptions();

    @Option(names = "--operations", split = ",", paramLabel = "NAME", description = "What JMH measures.")
    private List<Operation> operations = List.of(Operation.values());

    @Option(names = "--sample", description = "Triples to draw from each data set.")
    private int sampleSize = 10_000;

    @Option(names = "--starts", description = "Timed starts of each command line; 0 for none.")
    private int starts = 5;

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<AccessResults> all = new ArrayList<>();
        for (Workload workload : data.workloads()) {
            try (Scratch scratch = new Scratch()) {
                all.add(measure(workload, scratch));
            }
        }
        System.out.writeBytes(AccessReport.markdown(all).getBytes(UTF_8));
        System.out.flush();
        return 0;
    }

    private AccessResults measure(Workload workload, Scratch scratch) throws IOException, InterruptedException {
        AccessResults results = new AccessResults(workload.name());
        Path original = workload.unpack(scratch.root());
        Map<Engine, Path> files = new EnumMap<>(Engine.class);
        for (Engine engine : Engine.values()) {
            Path file = scratch.isolate(original);
            files.put(engine, file);
            measureIndex(engine, file, results);
        }

        Sample sample;
        try (HdtSailStore store = HdtSailStore.withDefaults(original)) {
            sample = Sample.draw(store, sampleSize);
            for (Operation operation : operations) {
                results.resultCounts.put(
                        operation, Pass.prepare(operation, store, sample).get().results);
            }
        }
        Path sampleFile = scratch.root().resolve("sample");
        sample.write(sampleFile);
        measureOperations(files, sampleFile, results);
        measureFirstRow(files, new FirstRow(sample), results);
        return results;
    }

    private static void measureIndex(Engine engine, Path file, AccessResults results)
            throws IOException, InterruptedException {
        Figures figures = results.of(engine);
        ChildJvm builder =
                engine == Engine.HDT_JAVA ? engine.jvm() : engine.jvm().with(OUR_BUILD_HEAP);
        figures.putAll(builder.main(IndexProbe.class.getName(), engine, file).figures());
        figures.put(AccessResults.INDEX_BYTES, (double) Scratch.bytesBeside(file));
        figures.putAll(
                engine.jvm().main(OpenProbe.class.getName(), engine, file).figures());
        progress(results, engine, IndexProbe.SECONDS);
    }

    private void measureOperations(Map<Engine, Path> files, Path sample, AccessResults results)
            throws IOException, InterruptedException {
        for (Map.Entry<Operation, Long> pass : results.resultCounts.entrySet()) {
            Operation operation = pass.getKey();
            for (Map.Entry<Engine, Path> copy : files.entrySet()) {
                Engine engine = copy.getKey();
                if (engine == Engine.HDTSAIL_WAVELET && operation != Operation.P) {
                    continue; // The layouts differ in this pattern alone.
                }
                Map<String, Object> parameters = Map.ofEntries(
                        Map.entry("engine", engine),
                        Map.entry("operation", operation),
                        Map.entry("file", copy.getValue()),
                        Map.entry("sample", sample),
                        Map.entry("results", pass.getValue()));
                double nanos = jmh.score(engine.jvm(), AccessBenchmark.class, parameters);
                results.of(engine).put(operation.name(), nanos / pass.getValue());
                progress(results, engine, operation.name());
            }
        }
    }

    private void measureFirstRow(Map<Engine, Path> files, FirstRow firstRow, AccessResults results)
            throws IOException, InterruptedException {
        for (Map.Entry<Engine, Path> copy : files.entrySet()) {
            Engine engine = copy.getKey();
            if (starts > 0 && engine != Engine.HDTSAIL_WAVELET) {
                double millis = firstRow.medianMillis(engine, copy.getValue(), starts);
                results.of(engine).put(FirstRow.MILLIS, millis);
                progress(results, engine, FirstRow.MILLIS);
            }
        }
    }

    private static void progress(AccessResults results, Engine engine, String figure) {
        double value = results.of(engine).get(figure);
        System.err.printf("%s, %s, %s: %.2f%n", results.dataSet, engine, figure, value);
    }
}
