package io.github.hdtsail.benchmarks.server;

import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.time.Duration;
import org.apache.http.HttpStatus;
import org.apache.http.client.methods.CloseableHttpResponse;

/** Queries that no server could finish. Each is over the cross product of all triples with themselves. */
enum Runaway {
    COUNT("Endless count", Texts.COUNT),
    SORT("Endless sort", Texts.ROWS + " ORDER BY ?c ?f"),
    STREAM("Endless rows", Texts.ROWS),
    LEAVE_WAITING("Client leaves while waiting", Texts.COUNT),
    LEAVE_READING("Client leaves while reading", Texts.ROWS);

    private static final Duration SHORT_WAIT = Duration.ofMillis(500);
    private static final int SHORT_READ = 1 << 20;

    private static final class Texts {
        static final String ROWS = "SELECT * { ?a ?b ?c . ?d ?e ?f }";

        /** The filter keeps a planner from multiplying two counts. */
        static final String COUNT = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f FILTER (STR(?c) < STR(?f)) }";
    }

    /** How a runaway query ended. */
    enum Ending {
        UNAVAILABLE("503", true),
        ABORTED("aborted", true),
        LEFT("left", true),
        WHOLE("a 200 that looks whole", false),
        OTHER_STATUS("another status", false),
        NO_REPLY("closed without a reply", false),
        NOT_STOPPED("not stopped", false);

        final String label;
        final boolean proper;

        Ending(String label, boolean proper) {
            this.label = label;
            this.proper = proper;
        }
    }

    final String label;
    private final String query;

    Runaway(String label, String query) {
        this.label = label;
        this.query = query;
    }

    /** Sends the query, and waits for its end no longer than {@code patience}. */
    Ending run(Connection connection, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        try (CloseableHttpResponse response = connection.send(query, this == LEAVE_WAITING ? SHORT_WAIT : patience)) {
            return switch (response.getStatusLine().getStatusCode()) {
                case HttpStatus.SC_OK -> read(response.getEntity().getContent(), deadline);
                case HttpStatus.SC_SERVICE_UNAVAILABLE -> Ending.UNAVAILABLE;
                default -> Ending.OTHER_STATUS;
            };
        } catch (SocketTimeoutException e) {
            return this == LEAVE_WAITING ? Ending.LEFT : Ending.NOT_STOPPED;
        } catch (IOException e) {
            return Ending.NO_REPLY;
        }
    }

    /** Leaves the stream open, since closing it would read to its end. */
    private Ending read(InputStream body, long deadline) throws SocketTimeoutException {
        byte[] buffer = new byte[1 << 16];
        long bytes = 0;
        try {
            for (int count = body.read(buffer); count >= 0; count = body.read(buffer)) {
                bytes += count;
                if (this == LEAVE_READING && bytes >= SHORT_READ) {
                    return Ending.LEFT;
                }
                if (System.nanoTime() - deadline > 0) {
                    return Ending.NOT_STOPPED;
                }
            }
            return Ending.WHOLE;
        } catch (SocketTimeoutException e) {
            throw e;
        } catch (IOException e) {
            return Ending.ABORTED;
        }
    }
}
