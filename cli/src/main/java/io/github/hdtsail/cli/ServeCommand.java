package io.github.hdtsail.cli;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.cli.server.HdtServer;
import io.github.hdtsail.cli.server.ServerSettings;
import io.github.hdtsail.index.FileSet;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Publish files over HTTP: SPARQL, Triple Pattern Fragments and pages.")
final class ServeCommand extends Subcommand {
    private static final int MAX_PORT = 65_535;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "HDT files, or folders of them, served as their union.")
    private List<Path> files;

    @Option(names = "--port", paramLabel = "PORT", description = "The port (default 8080); 0 takes a free one.")
    private int port = 8080;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "The address to listen on (default 127.0.0.1).")
    private String host = ServerSettings.LOOPBACK;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Stop a query after so long (default 60); 0 never does.")
    private int timeout = ServerSettings.DEFAULT_TIMEOUT_SECONDS;

    @Option(
            names = "--base",
            paramLabel = "IRI",
            description = "The data set's own IRIs start with this; answer them at the same paths.")
    private @Nullable String base;

    @Option(
            names = "--max-queries",
            paramLabel = "N",
            description = "Run at most so many queries at once (default 128).")
    private int maxQueries = ServerSettings.DEFAULT_MAX_QUERIES;

    @Option(names = "--allow-service", paramLabel = "URL", description = "Let SERVICE call this endpoint; repeatable.")
    private List<String> services = new ArrayList<>();

    @Mixin
    private IndexOptions index;

    @Override
    void run(Streams streams) throws IOException {
        ServerSettings settings = settings(streams);
        List<Path> members = new FileSet(files, false, index.settings()).files();
        HDTSail sail = index.openSail(files, streams, HDTSailOptions.builder());
        try (HdtServer server = HdtServer.start(sail, members, settings)) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server)));
            streams.println("Serving " + Units.count(server.statements(), "statement") + " at " + server.address());
            streams.out().flush();
            server.join();
        } finally {
            sail.shutDown();
        }
    }

    /** A signal is the normal way to end a server, so the exit code is not the JVM's 128 + signal. */
    private static void stop(HdtServer server) {
        server.close();
        Runtime.getRuntime().halt(ErrorReporter.SUCCESS);
    }

    private ServerSettings settings(Streams streams) {
        if (port < 0 || port > MAX_PORT) {
            throw CommandException.usage("--port must be from 0 to " + MAX_PORT);
        }
        if (timeout < 0) {
            throw CommandException.usage("--timeout cannot be negative");
        }
        if (maxQueries < 1 || maxQueries > ServerSettings.MOST_QUERIES) {
            throw CommandException.usage("--max-queries must be from 1 to " + ServerSettings.MOST_QUERIES);
        }
        if (base != null) {
            requireWebAddress("--base", base);
        }
        services.forEach(service -> requireWebAddress("--allow-service", service));
        return new ServerSettings(
                host, port, Duration.ofSeconds(timeout), base, maxQueries, Set.copyOf(services), streams::message);
    }

    private static void requireWebAddress(String option, String value) {
        if (!value.matches("https?://[^\\s<>\"/][^\\s<>\"]*")) {
            throw CommandException.usage(
                    option + " needs an address that starts with http:// or https://, not '" + value + "'");
        }
    }
}
