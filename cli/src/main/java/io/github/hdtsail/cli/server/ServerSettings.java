package io.github.hdtsail.cli.server;

import java.time.Duration;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the operator chooses.
 *
 * @param timeout the time limit of a query; zero is none
 * @param base what the data set's own IRIs start with
 * @param services the endpoints that SERVICE may call
 * @param log takes one line for each request
 */
public record ServerSettings(
        String host,
        int port,
        Duration timeout,
        @Nullable String base,
        int maxQueries,
        Set<String> services,
        Consumer<String> log) {
    public static final String LOOPBACK = "127.0.0.1";
    public static final int DEFAULT_TIMEOUT_SECONDS = 60;
    public static final int DEFAULT_MAX_QUERIES = 128;

    /** Each query has a thread. */
    public static final int MOST_QUERIES = 10_000;

    /** Returns the defaults, but on any free port and without a log. */
    public static ServerSettings onFreePort() {
        return new ServerSettings(
                LOOPBACK,
                0,
                Duration.ofSeconds(DEFAULT_TIMEOUT_SECONDS),
                null,
                DEFAULT_MAX_QUERIES,
                Set.of(),
                line -> {});
    }

    public ServerSettings withBase(String newBase) {
        return new ServerSettings(host, port, timeout, newBase, maxQueries, services, log);
    }

    public ServerSettings withLimits(Duration newTimeout, int newMaxQueries) {
        return new ServerSettings(host, port, newTimeout, base, newMaxQueries, services, log);
    }

    public ServerSettings withServices(Set<String> newServices) {
        return new ServerSettings(host, port, timeout, base, maxQueries, newServices, log);
    }

    public ServerSettings withLog(Consumer<String> newLog) {
        return new ServerSettings(host, port, timeout, base, maxQueries, services, newLog);
    }
}
