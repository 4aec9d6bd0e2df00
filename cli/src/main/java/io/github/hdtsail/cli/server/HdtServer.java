package io.github.hdtsail.cli.server;

import io.github.hdtsail.HDTSail;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.ForwardedRequestCustomizer;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running server. It does not own the Sail. */
public final class HdtServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(HdtServer.class);

    /** The request line and headers together, so also the longest query that GET can carry. */
    private static final int MAX_HEADER_BYTES = 64 << 10;

    /** Threads beyond the queries', so that pages, fragments and refusals never wait for those. */
    private static final int SPARE_THREADS = 128;

    private static final int ACCEPT_QUEUE = 1024;
    private static final Duration IDLE_TIMEOUT = Duration.ofSeconds(30);

    /** How long requests get to finish when the server stops. */
    private static final Duration GRACE = Duration.ofSeconds(5);

    private final Publication data;
    private final Downloads downloads;
    private final Server jetty;
    private final ServerConnector connector;
    private final RunningQueries queries;
    private final AllowedServices services;
    private final GracefulHandler requests;
    private boolean closed;

    private HdtServer(HDTSail sail, List<Path> files, ServerSettings settings) throws IOException {
        data = new Publication(sail, files, settings.base());
        downloads = new Downloads(data);
        QueuedThreadPool threads = new QueuedThreadPool(settings.maxQueries() + SPARE_THREADS);
        threads.setName("hdt-http");
        jetty = new Server(threads);
        connector = new ServerConnector(jetty, new HttpConnectionFactory(httpConfiguration()));
        connector.setHost(settings.host());
        connector.setPort(settings.port());
        connector.setAcceptQueueSize(ACCEPT_QUEUE);
        connector.setIdleTimeout(IDLE_TIMEOUT.toMillis());
        jetty.addConnector(connector);
        queries = new RunningQueries(settings.maxQueries(), settings.timeout(), threads);
        services = new AllowedServices(settings.services(), settings.timeout());
        sail.setFederatedServiceResolver(services);
        Routes routes = new Routes(data, new SparqlRoute(data, queries, services), downloads);
        requests = new GracefulHandler(new Dispatcher(routes, data));
        jetty.setHandler(requests);
        jetty.setErrorHandler(Dispatcher::answerJettyError);
        jetty.setRequestLog(new AccessLog(settings.log()));
    }

    private static HttpConfiguration httpConfiguration() {
        HttpConfiguration http = new HttpConfiguration();
        http.setRequestHeaderSize(MAX_HEADER_BYTES);
        // A Link or Location header may repeat the request's URL.
        http.setMaxResponseHeaderSize(4 * MAX_HEADER_BYTES);
        http.setSendServerVersion(false);
        // Paths never name files here, and a data set's IRIs may hold "//" or "%2F".
        http.setUriCompliance(UriCompliance.LEGACY);
        http.addCustomizer(new ForwardedRequestCustomizer());
        return http;
    }

    /**
     * Starts to serve an initialised Sail.
     *
     * @param files its files, which are offered for download
     */
    public static HdtServer start(HDTSail sail, List<Path> files, ServerSettings settings) throws IOException {
        HdtServer server = new HdtServer(sail, files, settings);
        try {
            server.jetty.start();
            return server;
        } catch (Exception e) {
            server.close();
            Throwable cause = e.getCause() == null ? e : e.getCause();
            String reason = cause.getMessage() == null ? "unknown host" : cause.getMessage();
            throw new IOException(
                    "cannot listen on " + settings.host() + ", port " + settings.port() + ": " + reason, e);
        }
    }

    /** Returns the URL of the home page. */
    public URI address() {
        String host = connector.getHost();
        boolean bareIpv6 = host.contains(":") && !host.startsWith("[");
        return URI.create("http://" + (bareIpv6 ? "[" + host + "]" : host) + ":" + connector.getLocalPort() + "/");
    }

    public long statements() {
        return data.statements();
    }

    /** Waits until the server has been closed. */
    public void join() {
        try {
            jetty.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Refuses new requests, gives the running ones a few seconds, and then stops them. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        CompletableFuture<Void> finished = requests.shutdown();
        await(finished, GRACE);
        queries.stopAll();
        await(finished, Duration.ofSeconds(1));
        try (queries;
                downloads) {
            jetty.stop();
        } catch (Exception e) {
            LOG.warn("The server did not stop cleanly", e);
        } finally {
            services.shutDown();
        }
    }

    private static void await(CompletableFuture<Void> finished, Duration longest) {
        finished.thenApply(done -> true)
                .completeOnTimeout(false, longest.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
