package io.github.hdtsail.benchmarks.queries;

import io.github.hdtsail.benchmarks.harness.ChildProcess;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A Virtuoso 7 of our own: its database is in a given folder, and it listens on free loopback ports. */
public final class VirtuosoServer implements Closeable {
    private static final String GRAPH = "urn:x-benchmark:data";

    private static final String SERVER = "virtuoso-t";
    private static final String LOOPBACK = "127.0.0.1";

    // The buffers are Virtuoso's recommendation for 4 GB, which holds all the data.
    private static final String SETTINGS = """
            [Database]
            DatabaseFile = virtuoso.db
            ErrorLogFile = virtuoso.log
            TransactionFile = virtuoso.trx
            xa_persistent_file = virtuoso.pxa
            [Parameters]
            ServerPort = %s
            DisableUnixSocket = 1
            DirsAllowed = ., %s
            NumberOfBuffers = 340000
            MaxDirtyBuffers = 250000
            MaxQueryMem = 2G
            ThreadsPerQuery = %d
            CheckpointInterval = 0
            CaseMode = 2
            [HTTPServer]
            ServerPort = %s
            ServerThreads = %d
            MaxKeepAlives = %d
            KeepAliveTimeout = 60
            [SPARQL]
            ResultSetMaxRows = 100000000
            """;

    private final String sqlAddress;
    private final String httpAddress;
    private final Process process;

    /** Starts the server for so many HTTP connections at once, and loads the file if the database is new. */
    public VirtuosoServer(Path ntriples, Path folder, int connections) throws IOException, InterruptedException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket sql = new ServerSocket(0, 1, loopback);
                ServerSocket http = new ServerSocket(0, 1, loopback)) {
            sqlAddress = LOOPBACK + ":" + sql.getLocalPort();
            httpAddress = LOOPBACK + ":" + http.getLocalPort();
        }
        boolean loaded = Files.exists(folder.resolve("virtuoso.db"));
        int cores = Runtime.getRuntime().availableProcessors();
        // A run of requests may begin before the connections of the one before are cleared away.
        int threads = 2 * connections + 2;
        Files.writeString(
                folder.resolve("virtuoso.ini"),
                SETTINGS.formatted(
                        sqlAddress,
                        ntriples.getParent(),
                        Math.max(1, cores / connections),
                        httpAddress,
                        threads,
                        threads));
        Files.deleteIfExists(folder.resolve("virtuoso.lck")); // Left by a server that had to be killed.
        Path log = folder.resolve("console.log");
        process = new ProcessBuilder(SERVER, "+foreground", "+configfile", "virtuoso.ini")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.to(log.toFile()))
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        awaitOnline(log);
        if (!loaded) {
            load(ntriples);
        }
    }

    /** Tells whether Virtuoso is on the {@code PATH}. */
    public static boolean isInstalled() {
        return isOnPath(SERVER);
    }

    private static boolean isOnPath(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    private void awaitOnline(Path log) throws IOException, InterruptedException {
        while (!Files.readString(log).contains("Server online at")) {
            if (process.waitFor(20, TimeUnit.MILLISECONDS)) {
                throw new IOException("Virtuoso did not start:\n" + Files.readString(log));
            }
        }
    }

    private void load(Path ntriples) throws IOException, InterruptedException {
        String script = "ld_add('%s', '%s'); rdf_loader_run(); checkpoint; select ll_error from DB.DBA.load_list;"
                .formatted(ntriples.toString().replace("'", "''"), GRAPH);
        String client = isOnPath("isql-vt") ? "isql-vt" : "isql"; // Debian renames it.
        // Every new database has this account.
        ChildProcess.of(client, sqlAddress, "dba", "dba", "exec=" + script)
                .run()
                .forEach(line -> System.err.println(line.text()));
    }

    /** Returns the URL that asks the loaded data, once an encoded query is appended. */
    public String queryUrl() {
        return "http://" + httpAddress + "/sparql?default-graph-uri=" + GRAPH + "&query=";
    }

    /** Returns the server's process. */
    public ProcessHandle process() {
        return process.toHandle();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
