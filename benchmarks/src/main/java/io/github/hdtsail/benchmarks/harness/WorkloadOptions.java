package io.github.hdtsail.benchmarks.harness;

import io.github.hdtsail.benchmarks.workload.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments with which a subcommand is told what data to run on. */
public final class WorkloadOptions {
    @Parameters(
            paramLabel = "WORKLOADS_DIR",
            showDefaultValue = Visibility.NEVER,
            description = "A folder with one folder for each workload.")
    private Path root = Path.of("");

    @Option(
            names = "--data",
            split = ",",
            paramLabel = "NAME",
            showDefaultValue = Visibility.NEVER,
            description = "Only these workloads.")
    private List<String> names = new ArrayList<>();

    /** Returns the chosen workloads. */
    public List<Workload> workloads() throws IOException {
        return Workload.find(root, names);
    }
}
