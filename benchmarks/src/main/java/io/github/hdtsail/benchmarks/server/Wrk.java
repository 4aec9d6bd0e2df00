package io.github.hdtsail.benchmarks.server;

import io.github.hdtsail.benchmarks.harness.ChildProcess;
import io.github.hdtsail.benchmarks.harness.Figures;
import io.github.hdtsail.benchmarks.harness.MarkdownTable;
import io.github.hdtsail.benchmarks.workload.Workload.Query;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Puts a server under load with {@code wrk}, which goes round a list of queries. */
final class Wrk {
    private final String mix;
    private final List<Query> queries;
    private final Path script;
    private final Path encodedQueries;

    Wrk(String mix, List<Query> queries, Path folder) throws IOException {
        this.mix = mix;
        this.queries = queries;
        script = folder.resolve("requests.lua");
        try (InputStream text = Wrk.class.getResourceAsStream("requests.lua")) {
            Files.copy(Objects.requireNonNull(text), script, StandardCopyOption.REPLACE_EXISTING);
        }
        encodedQueries = Files.write(
                folder.resolve(mix + "-requests.txt"),
                queries.stream().map(query -> Connection.encode(query.text())).toList());
    }

    String describe() {
        double rows = queries.stream()
                .collect(Collectors.averagingLong(query -> query.expected().rows()));
        return queries.size() + " " + mix + " queries, with a mean of " + MarkdownTable.number(rows) + " rows.\n";
    }

    /** Asks every query once and fails on a wrong answer, since {@code wrk} looks only at the status. */
    void check(Server server) throws IOException {
        new Checker().requireRight(server, queries);
    }

    Throughput run(Server server, int connections, int seconds) throws IOException, InterruptedException {
        double cpuBefore = server.cpuSeconds();
        Figures figures = ChildProcess.of(
                        "wrk",
                        "--threads=1",
                        "--connections=" + connections,
                        "--duration=" + seconds,
                        "--timeout=30",
                        "--header=Accept: " + Connection.JSON,
                        "--script=" + script,
                        server.queryUrl(),
                        encodedQueries)
                .figures();
        return Throughput.of(server.name(), mix, connections, figures, server.cpuSeconds() - cpuBefore);
    }
}
