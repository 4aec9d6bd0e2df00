package io.github.hdtsail.benchmarks.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.benchmarks.harness.PreparedFiles;
import io.github.hdtsail.benchmarks.harness.Scratch;
import io.github.hdtsail.benchmarks.harness.WorkloadOptions;
import io.github.hdtsail.benchmarks.queries.VirtuosoServer;
import io.github.hdtsail.benchmarks.workload.Workload;
import io.github.hdtsail.benchmarks.workload.Workload.Query;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures {@code hdt serve}, then Virtuoso, and prints the tables. */
@Command(
        name = "server",
        description = "hdt serve under load, beside Virtuoso. Exits with 1 if it fails a request or the soak.")
public final class ServerCommand implements Callable<Integer> {
    @Mixin
    private WorkloadOptions data = new WorkloadOptions();

    @Option(names = "--connections", split = ",", paramLabel = "N", description = "wrk's connections, a run for each.")
    private List<Integer> connections = List.of(8, 64);

    @Option(names = "--warm-up", paramLabel = "SECONDS", description = "The untimed load on each server.")
    private int warmUpSeconds = 20;

    @Option(names = "--seconds", paramLabel = "SECONDS", description = "The length of a run of wrk; 0 for none.")
    private int seconds = 5;

    @Option(names = "--soak", paramLabel = "SECONDS", description = "The length of the soak; 0 for none.")
    private int soakSeconds = 120;

    @Option(names = "--no-peer", description = "Leave out Virtuoso.")
    private boolean noPeer;

    @Option(
            names = "--work",
            paramLabel = "DIR",
            description = "Keep prepared inputs, Virtuoso's database and logs here.")
    private @Nullable Path work;

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        for (Workload workload : data.workloads()) {
            if (!SmallQueries.templates(workload).isEmpty()) {
                try (Scratch scratch = new Scratch()) {
                    return measure(workload, (work == null ? scratch.root() : work).toAbsolutePath(), scratch) ? 0 : 1;
                }
            }
        }
        System.err.println("No workload has WatDiv's basic queries. Check WORKLOADS_DIR and --data.");
        return 2;
    }

    private boolean measure(Workload workload, Path folder, Scratch scratch)
            throws IOException, InterruptedException, ExecutionException {
        PreparedFiles files = new PreparedFiles(workload, folder);
        Path hdt = scratch.isolate(files.hdt());
        List<Query> templates = SmallQueries.templates(workload);
        List<Query> varied = SmallQueries.varied(templates, hdt);
        List<Wrk> mixes = List.of(
                new Wrk("varied", varied, folder), new Wrk("repeated", SmallQueries.repeated(templates), folder));
        mixes.forEach(mix -> print(mix.describe()));

        List<Throughput> ours;
        boolean passed = true;
        try (HdtServe serve = new HdtServe(hdt, folder.resolve("serve"), Soak.TIMEOUT_SECONDS)) {
            ours = load(serve.server(), mixes);
            if (soakSeconds > 0) {
                System.err.println("Soaking for " + soakSeconds + " s");
                SoakReport soak = Soak.run(serve, varied, soakSeconds);
                print(soak.markdown());
                passed = soak.passed();
            }
        }
        if (seconds > 0) {
            Path database = folder.resolve("virtuoso-" + workload.name());
            print(Throughput.markdown(ours, noPeer ? List.of() : loadVirtuoso(files, database, mixes)));
        }
        return passed && ours.stream().allMatch(run -> run.failures() == 0);
    }

    private List<Throughput> loadVirtuoso(PreparedFiles files, Path database, List<Wrk> mixes)
            throws IOException, InterruptedException {
        if (!VirtuosoServer.isInstalled()) {
            System.err.println("Virtuoso is not installed, and is left out");
            return List.of();
        }
        if (!Files.exists(database)) {
            // An interrupted load must not pass for a database.
            Path partial = Files.createTempDirectory(database.resolveSibling("."), "virtuoso-partial");
            new VirtuosoServer(files.ntriples(), partial, 1).close();
            Files.move(partial, database);
        }
        try (VirtuosoServer virtuoso = new VirtuosoServer(files.ntriples(), database, Collections.max(connections))) {
            return load(new Server("Virtuoso", virtuoso.queryUrl(), virtuoso.process()), mixes);
        }
    }

    private List<Throughput> load(Server server, List<Wrk> mixes) throws IOException, InterruptedException {
        System.err.println("Measuring " + server.name());
        for (Wrk mix : mixes) {
            mix.check(server);
        }
        if (warmUpSeconds > 0) {
            mixes.get(0).run(server, Collections.min(connections), warmUpSeconds);
        }
        List<Throughput> runs = new ArrayList<>();
        if (seconds > 0) {
            for (Wrk mix : mixes) {
                for (int count : connections) {
                    runs.add(mix.run(server, count, seconds));
                }
            }
        }
        return runs;
    }

    private static void print(String markdown) {
        System.out.writeBytes((markdown + "\n").getBytes(UTF_8));
        System.out.flush();
    }
}
