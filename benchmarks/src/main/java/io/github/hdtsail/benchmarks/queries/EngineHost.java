package io.github.hdtsail.benchmarks.queries;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.benchmarks.harness.Timing;
import io.github.hdtsail.benchmarks.workload.Answer;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/**
 * The main class of an engine's JVM. It opens the store, answers a first query and says {@link #READY}. Then it times
 * each query that arrives as a line of Base64, and replies with its {@link Outcome}.
 */
final class EngineHost {
    static final String READY = "#ready";
    /** Said between slow runs, so that silence means a run past the limit. */
    static final String ALIVE = "#alive";

    static final String OUTCOME = "#outcome\t";

    private static final String FIRST_QUERY = "SELECT * { ?s ?p ?o } LIMIT 1";
    private static final double REPEAT_MILLIS = 1000;
    private static final double ONE_RUN_IS_ENOUGH_MILLIS = 5000;

    private EngineHost() {}

    public static void main(String[] args) {
        PrintStream replies = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
        System.setOut(System.err); // Some engines log there.
        int status = 0;
        try (Endpoint endpoint = Engine.valueOf(args[0]).open(Path.of(args[1]), Path.of(args[2]))) {
            if (endpoint.answer(FIRST_QUERY).rows() != 1) {
                throw new IOException("The store is empty");
            }
            replies.println(READY);
            BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
            for (String line = requests.readLine(); line != null; line = requests.readLine()) {
                String query = new String(Base64.getDecoder().decode(line), UTF_8);
                replies.println(OUTCOME
                        + measure(endpoint, query, () -> replies.println(ALIVE)).toTsv());
            }
        } catch (Exception | LinkageError e) {
            e.printStackTrace(System.err);
            status = 1;
        }
        System.exit(status); // Engines leave threads behind.
    }

    /** Repeats a query for a second, twice at least unless a run takes five, and takes the later half's median. */
    static Outcome measure(Endpoint endpoint, String query, Runnable alive) {
        List<Double> runs = new ArrayList<>();
        Answer first = null;
        long start = System.nanoTime();
        while (true) {
            long runStart = System.nanoTime();
            Answer answer;
            try {
                answer = endpoint.answer(query);
            } catch (IOException | RuntimeException | AssertionError | StackOverflowError e) {
                return Outcome.failed(e.toString());
            }
            double millis = Timing.millisSince(runStart);
            if (millis > Outcome.LIMIT_MILLIS) {
                return Outcome.failed("over the time limit");
            }
            if (first != null && !first.equals(answer)) {
                return Outcome.failed("one run gave " + first + " and another " + answer);
            }
            first = answer;
            runs.add(millis);
            if (Timing.millisSince(start) >= REPEAT_MILLIS) {
                if (runs.size() >= 2 || millis >= ONE_RUN_IS_ENOUGH_MILLIS) {
                    return new Outcome(Timing.median(runs.subList(runs.size() / 2, runs.size())), answer, "");
                }
                alive.run();
            }
        }
    }
}
