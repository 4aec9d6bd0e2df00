package io.github.hdtsail.benchmarks.queries;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.benchmarks.harness.Timing;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The runner's end of an {@link EngineHost}. An engine that dies or overruns the limit is started again. */
final class EngineProcess implements Closeable {
    /** The time an engine gets, beyond the limit, to stop by itself. */
    private static final int GRACE_SECONDS = 4;

    private static final int START_SECONDS = 3600;
    private static final String ENDED = "#ended";

    private final Engine engine;
    private final Path input;
    private final Path folder;
    private final Path log;

    private BlockingQueue<String> replies = new LinkedBlockingQueue<>();
    private @Nullable Process process;
    private long peakBytes;

    EngineProcess(Engine engine, Path input, Path folder, Path log) {
        this.engine = engine;
        this.input = input;
        this.folder = folder;
        this.log = log;
    }

    /** Starts the engine afresh, and returns the seconds until its first answer. */
    double start() throws IOException, InterruptedException {
        close();
        long start = System.nanoTime();
        Process started = engine.jvm()
                .main(EngineHost.class.getName(), engine.name(), input, folder)
                .start(folder, log);
        process = started;
        replies = listenTo(started);
        if (!EngineHost.READY.equals(await(EngineHost.READY, START_SECONDS))) {
            throw new IOException(engine + " did not start:\n" + new String(Files.readAllBytes(log), UTF_8));
        }
        double seconds = Timing.millisSince(start) / 1000;
        notePeak(started);
        return seconds;
    }

    Outcome measure(String query) throws IOException, InterruptedException {
        if (process == null || !process.isAlive()) {
            start();
        }
        Process running = Objects.requireNonNull(process);
        Writer requests = running.outputWriter(UTF_8);
        requests.write(Base64.getEncoder().encodeToString(query.getBytes(UTF_8)) + "\n");
        requests.flush();
        String reply = await(EngineHost.OUTCOME, Endpoint.LIMIT_SECONDS + GRACE_SECONDS);
        notePeak(running);
        if (reply == null || reply.equals(ENDED)) {
            kill(running);
            return Outcome.failed(reply == null ? "killed at the time limit" : "the process ended");
        }
        return Outcome.parse(reply.substring(EngineHost.OUTCOME.length()));
    }

    /** Returns the most resident memory seen so far, mapped files included; 0 where there is no {@code /proc}. */
    long peakBytes() {
        return peakBytes;
    }

    /** Returns the next reply with a prefix, {@link #ENDED}, or null after that long a silence. */
    private @Nullable String await(String prefix, int seconds) throws InterruptedException {
        String reply;
        do {
            reply = replies.poll(seconds, TimeUnit.SECONDS);
        } while (reply != null && !reply.startsWith(prefix) && !reply.equals(ENDED));
        return reply;
    }

    private static BlockingQueue<String> listenTo(Process child) {
        BlockingQueue<String> lines = new LinkedBlockingQueue<>();
        Thread listener = new Thread(() -> {
            try (BufferedReader out = child.inputReader(UTF_8)) {
                out.lines().forEach(lines::add);
            } catch (IOException | UncheckedIOException e) {
                // Killing the child closes the stream under us, which is one more way to end.
            }
            lines.add(ENDED);
        });
        listener.setDaemon(true);
        listener.start();
        return lines;
    }

    private void notePeak(Process host) throws IOException {
        // A server's memory counts, not its client's.
        ProcessHandle store = host.children().findFirst().orElse(host.toHandle());
        Path status = Path.of("/proc", Long.toString(store.pid()), "status");
        if (store.isAlive() && Files.exists(status)) {
            for (String line : Files.readAllLines(status)) {
                if (line.startsWith("VmHWM:")) {
                    peakBytes = Math.max(peakBytes, 1024 * Long.parseLong(line.replaceAll("\\D", "")));
                }
            }
        }
    }

    private static void kill(Process host) {
        host.descendants().forEach(ProcessHandle::destroyForcibly);
        host.destroyForcibly().onExit().join();
    }

    /** Ends the engine, in an orderly way if it does not take long. */
    @Override
    public void close() throws IOException {
        Process running = process;
        process = null;
        if (running == null || !running.isAlive()) {
            return;
        }
        try {
            running.getOutputStream().close();
            running.waitFor(GRACE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            kill(running);
        }
    }
}
