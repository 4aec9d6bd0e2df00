package io.github.hdtsail.cli.server;

import static io.github.hdtsail.cli.server.TestServer.encode;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.HDTSailOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries that run too long, need too much, or lose their client. */
class QueryStoppingTest {
    private static final String PRODUCT = "{ ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?n ?o";
    private static final String SILENT = "SELECT (COUNT(*) AS ?x) " + PRODUCT + " FILTER(?c + ?f + ?i + ?l + ?o < 0) }";
    private static final String FLOOD = "SELECT * " + PRODUCT + " }";

    private static Path file;

    private final List<String> log = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        file = TestServer.build(
                folder,
                IntStream.range(0, 1000)
                        .mapToObj(i -> "<urn:s" + i + "> <urn:p> " + i + " .")
                        .collect(Collectors.joining("\n")));
    }

    private TestServer serve(Duration timeout, int maxQueries) throws IOException {
        return new TestServer(
                file,
                HDTSailOptions.builder().queryMemoryLimit(4 << 20).build(),
                ServerSettings.onFreePort().withLimits(timeout, maxQueries).withLog(log::add));
    }

    private static Socket send(TestServer server, String query, String version) throws IOException {
        Socket socket = new Socket(server.address().getHost(), server.address().getPort());
        socket.getOutputStream()
                .write(("GET /sparql?query=" + encode(query) + " " + version + "\r\nHost: localhost\r\n\r\n")
                        .getBytes(UTF_8));
        return socket;
    }

    private static boolean isAnyQueryRunning() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().startsWith("io.github.hdtsail.query."));
    }

    private void awaitStop(String reason) {
        Await.until(() -> log.stream().anyMatch(line -> line.contains(reason)));
        Await.until(() -> !isAnyQueryRunning());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SILENT,
                "ASK { FILTER REGEX('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', '(.*a){25}x') }"
            })
    void aQueryPastItsTimeGets503AndFreesItsThreads(String query) throws IOException {
        try (TestServer server = serve(Duration.ofMillis(300), 8)) {
            HttpResponse<String> response = server.query(query);
            assertThat(response.body()).isEqualTo("The query was stopped at the time limit of 0.3 s.\n");
            assertThat(response.statusCode()).isEqualTo(503);
            assertThat(response.headers().firstValue("ETag")).isEmpty();
            awaitStop("time limit");
        }
    }

    @Test
    void aQueryPastItsMemoryGets503() throws IOException {
        try (TestServer server = serve(Duration.ZERO, 8)) {
            HttpResponse<String> response = server.query(FLOOD + " ORDER BY ?c ?o");
            assertThat(response.body()).contains("memory limit");
            assertThat(response.statusCode()).isEqualTo(503);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"identity", "gzip"})
    void aCutResultFailsInTheClient(String coding) throws IOException {
        try (TestServer server = serve(Duration.ofSeconds(2), 8)) {
            assertThatThrownBy(() -> server.send(
                            server.request(
                                    "/sparql?query=" + encode(FLOOD), "Accept", "text/csv", "Accept-Encoding", coding),
                            BodyHandlers.discarding()))
                    .isInstanceOf(IOException.class);
            awaitStop("aborted");
        }
    }

    @Test
    void aClientThatStopsReadingIsResetThoughItSpeaksHttp10() throws IOException {
        try (TestServer server = serve(Duration.ofSeconds(2), 8);
                Socket client = send(server, FLOOD, "HTTP/1.0")) {
            assertThat(new String(client.getInputStream().readNBytes(15), UTF_8))
                    .endsWith("200 OK");
            awaitStop("time limit");
            assertThatThrownBy(() -> client.getInputStream().transferTo(OutputStream.nullOutputStream()))
                    .hasMessageContaining("reset");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {SILENT, FLOOD})
    void aClientThatLeavesGivesUpItsPlace(String query) throws IOException {
        try (TestServer server = serve(Duration.ZERO, 1)) {
            Socket client = send(server, query, "HTTP/1.1");
            Await.until(() -> log.isEmpty()
                    && Thread.getAllStackTraces().values().stream()
                            .flatMap(Arrays::stream)
                            .anyMatch(frame -> frame.getClassName().equals(RowSyntax.class.getName())));
            HttpResponse<String> refused = server.query("ASK {}");
            assertThat(refused.statusCode()).isEqualTo(503);
            assertThat(refused.headers().firstValue("Retry-After")).contains("1");
            assertThat(server.get("/health").body()).contains("\"ok\"");

            client.close();
            awaitStop("client");
            assertThat(server.query("ASK {}").statusCode()).isEqualTo(200);
        }
    }

    @Test
    void aPipelinedRequestIsNeitherLostNorTakenForLeaving() throws IOException {
        try (TestServer server = serve(Duration.ofMillis(600), 8);
                Socket client = send(server, SILENT, "HTTP/1.1")) {
            Await.until(() -> !log.isEmpty() || isAnyQueryRunning());
            client.getOutputStream()
                    .write("GET /health HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n".getBytes(UTF_8));
            assertThat(new String(client.getInputStream().readAllBytes(), UTF_8))
                    .containsSubsequence("503", "time limit", "200", "\"ok\"");
        }
    }
}
