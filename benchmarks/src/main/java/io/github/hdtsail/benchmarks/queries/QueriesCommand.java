package io.github.hdtsail.benchmarks.queries;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.benchmarks.harness.MarkdownTable;
import io.github.hdtsail.benchmarks.harness.PreparedFiles;
import io.github.hdtsail.benchmarks.harness.Scratch;
import io.github.hdtsail.benchmarks.harness.WorkloadOptions;
import io.github.hdtsail.benchmarks.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the workloads' queries, one engine at a time, and prints the report. */
@Command(name = "queries", description = "SPARQL queries, beside other stores. Exits with 1 if HDTSail fails one.")
public final class QueriesCommand implements Callable<Integer> {
    @Mixin
    private WorkloadOptions data = new WorkloadOptions();

    @Option(names = "--engines", split = ",", paramLabel = "NAME", description = "The engines to measure.")
    private List<Engine> engines = List.of(Engine.values());

    @Option(
            names = "--queries",
            split = ",",
            paramLabel = "REGEX",
            description = "Only the queries whose whole name matches one of these.")
    private List<Pattern> queries = List.of(Pattern.compile(".*"));

    @Option(
            names = "--work",
            paramLabel = "DIR",
            description = "Keep prepared inputs and results here, and report on earlier results too.")
    private @Nullable Path work;

    @Option(names = "--report-only", description = "Measure nothing; report on what --work holds.")
    private boolean reportOnly;

    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw the results as SVG.")
    private @Nullable Path plot;

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Scratch scratch = new Scratch()) {
            Path folder = (work == null ? scratch.root() : work).toAbsolutePath();
            if (!reportOnly) {
                measureAll(folder);
            }
            return report(folder);
        }
    }

    private int report(Path folder) throws IOException {
        QueriesReport report = new QueriesReport();
        for (Workload workload : data.workloads()) {
            report.add(
                    folder,
                    workload.name(),
                    Task.of(workload).stream().filter(this::isChosen).toList());
        }
        if (report.rows().stream().allMatch(row -> row.outcomes().isEmpty())) {
            System.err.println("No results to report. Check --work, --engines and --queries.");
            return 2;
        }
        System.out.writeBytes(report.markdown().getBytes(UTF_8));
        System.out.flush();
        if (plot != null) {
            Files.writeString(plot, Plot.svg(report.rows()));
        }
        List<String> problems = report.problems();
        problems.forEach(problem -> System.err.println("HDTSail, " + problem));
        return problems.isEmpty() ? 0 : 1;
    }

    private void measureAll(Path folder) throws IOException, InterruptedException {
        for (Engine engine : engines) {
            if (!engine.isInstalled()) {
                System.err.println(engine + " is not installed, and is left out");
                continue;
            }
            for (Workload workload : data.workloads()) {
                List<Task> tasks = Task.of(workload).stream()
                        .filter(task -> task.runsOn(engine) && isChosen(task))
                        .toList();
                if (!tasks.isEmpty()) {
                    measure(engine, workload, tasks, folder);
                }
            }
        }
    }

    private boolean isChosen(Task task) {
        return queries.stream().anyMatch(pattern -> pattern.matcher(task.name()).matches());
    }

    private static void measure(Engine engine, Workload workload, List<Task> tasks, Path folder)
            throws IOException, InterruptedException {
        Results results = new Results(folder, engine, workload.name());
        try (Scratch store = new Scratch()) {
            Path input = engine.input(new PreparedFiles(workload, folder), store.root());
            Path log = Files.writeString(folder.resolve(engine + "-" + workload.name() + ".log"), "");
            try (EngineProcess process = new EngineProcess(engine, input, store.root(), log)) {
                results.put(Results.FIRST_START_SECONDS, process.start());
                for (Task task : tasks) {
                    Outcome outcome = process.measure(task.text());
                    results.put(task.name(), outcome);
                    progress(engine + ", " + workload.name(), task, outcome);
                }
                if (process.peakBytes() > 0) {
                    results.put(Results.PEAK_BYTES, (double) process.peakBytes());
                }
                if (engine.persists()) {
                    results.put(Results.LATER_START_SECONDS, process.start());
                }
            }
        }
    }

    private static void progress(String where, Task task, Outcome outcome) {
        boolean wrong = outcome.finished() && !task.isOwn() && !outcome.answer().equals(task.expected());
        System.err.printf(
                "%s, %s: %s ms, %d rows %s%n",
                where,
                task.name(),
                MarkdownTable.number(outcome.millis()),
                outcome.answer().rows(),
                wrong ? "WRONG" : outcome.failure());
    }
}
