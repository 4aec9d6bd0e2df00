package io.github.hdtsail.benchmarks.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.benchmarks.harness.Checkout;
import io.github.hdtsail.benchmarks.harness.ChildProcess;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An {@code hdt serve} of our own, on a free loopback port. It logs to a folder. */
final class HdtServe implements Closeable {
    static final String NAME = "HDTSail";
    static final int HEAP_MEGABYTES = 512;

    private static final String GC_LOG = "gc.log";
    private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:\\d+/");

    private final Path folder;
    private final Process process;
    private final Server server;

    HdtServe(Path hdt, Path folder, int timeoutSeconds) throws IOException {
        this.folder = Files.createDirectories(folder);
        Path log = folder.resolve("server.log");
        Files.deleteIfExists(log);
        String options = "JAVA_OPTS=-Xmx%dm -Xlog:gc:file=%s:timemillis:filecount=0 %s"
                .formatted(HEAP_MEGABYTES, GC_LOG, System.getenv().getOrDefault("JAVA_OPTS", ""));
        process = ChildProcess.of(
                        "env", options, Checkout.launcher(), "serve", hdt, "--port", 0, "--timeout", timeoutSeconds)
                .start(folder, log);
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        // Options such as a flight recording's make the JVM print first.
        Optional<Matcher> address = process.inputReader(UTF_8)
                .lines()
                .map(ADDRESS::matcher)
                .filter(Matcher::find)
                .findFirst();
        if (address.isEmpty()) {
            close();
            throw new IOException("hdt serve did not start:\n" + Files.readString(log));
        }
        server = new Server(NAME, address.get().group() + "sparql?query=", process.toHandle());
    }

    Server server() {
        return server;
    }

    GcLog gcLog() throws IOException {
        return GcLog.parse(Files.readAllLines(folder.resolve(GC_LOG)));
    }

    /** Makes the server collect all its garbage, and returns the megabytes that are left. */
    int liveHeap() throws IOException, InterruptedException {
        ChildProcess.of(Path.of(System.getProperty("java.home"), "bin", "jcmd"), process.pid(), "GC.run")
                .run();
        return gcLog().last();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
        process.destroyForcibly().onExit().join();
    }
}
