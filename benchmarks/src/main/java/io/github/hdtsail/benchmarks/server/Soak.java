package io.github.hdtsail.benchmarks.server;

import io.github.hdtsail.benchmarks.harness.Timing;
import io.github.hdtsail.benchmarks.server.Checker.Verdict;
import io.github.hdtsail.benchmarks.server.Runaway.Ending;
import io.github.hdtsail.benchmarks.server.Tally.RunawayEnd;
import io.github.hdtsail.benchmarks.workload.Workload.Query;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Keeps a server busy on many connections: one for each kind of runaway query, and the rest for small queries. */
final class Soak {
    static final int CONNECTIONS = 64;
    static final int TIMEOUT_SECONDS = 5;

    private static final Duration PATIENCE = Duration.ofSeconds(3 * TIMEOUT_SECONDS);
    private static final int PAUSE_MILLIS = 1000;
    private static final int HEAP_PARTS = 4;

    private final Server server;
    private final List<Query> queries;
    private final Checker checker = new Checker();
    private final int seconds;
    private final Tally tally;
    private final long start = System.nanoTime();

    private Soak(Server server, List<Query> queries, int seconds) {
        this.server = server;
        this.queries = queries;
        this.seconds = seconds;
        this.tally = new Tally(seconds);
    }

    static SoakReport run(HdtServe hdt, List<Query> queries, int seconds)
            throws IOException, InterruptedException, ExecutionException {
        int before = hdt.liveHeap();
        long startMillis = System.currentTimeMillis();
        Tally tally = new Soak(hdt.server(), queries, seconds).runClients();
        double idleCores = coresInUse(hdt.server());
        List<OptionalInt> floors = hdt.gcLog().floors(startMillis, 1000L * seconds, HEAP_PARTS);
        return new SoakReport(tally, new SoakReport.Heap(before, floors, hdt.liveHeap()), idleCores);
    }

    private static double coresInUse(Server server) throws InterruptedException {
        Thread.sleep(1000);
        double before = server.cpuSeconds();
        Thread.sleep(1000);
        return server.cpuSeconds() - before;
    }

    private Tally runClients() throws InterruptedException, ExecutionException {
        List<Callable<Boolean>> clients = new ArrayList<>();
        for (Runaway kind : Runaway.values()) {
            clients.add(client(connection -> runAway(connection, kind)));
        }
        while (clients.size() < CONNECTIONS) {
            Random random = new Random(clients.size());
            clients.add(client(connection -> ask(connection, queries.get(random.nextInt(queries.size())))));
        }
        ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);
        try {
            for (Future<Boolean> client : threads.invokeAll(clients)) {
                client.get();
            }
        } finally {
            threads.shutdownNow();
        }
        return tally;
    }

    private interface Step {
        void take(Connection connection) throws InterruptedException;
    }

    private Callable<Boolean> client(Step step) {
        return () -> {
            try (Connection connection = new Connection(server.queryUrl())) {
                while (now() < 1000.0 * seconds) {
                    step.take(connection);
                }
            }
            return true;
        };
    }

    private void ask(Connection connection, Query query) {
        double sent = now();
        Verdict verdict = checker.ask(connection, query);
        tally.add(verdict, sent, now());
    }

    private void runAway(Connection connection, Runaway kind) throws InterruptedException {
        double sent = now();
        Ending ending = kind.run(connection, PATIENCE);
        tally.add(new RunawayEnd(kind, ending, now() - sent));
        Thread.sleep(PAUSE_MILLIS);
    }

    private double now() {
        return Timing.millisSince(start);
    }
}
