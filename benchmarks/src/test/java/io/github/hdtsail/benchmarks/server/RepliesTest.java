package io.github.hdtsail.benchmarks.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.benchmarks.server.Checker.Verdict;
import io.github.hdtsail.benchmarks.server.Runaway.Ending;
import io.github.hdtsail.benchmarks.workload.Answer;
import io.github.hdtsail.benchmarks.workload.Workload.Query;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** How the clients judge replies, which a one-shot server on loopback sends byte for byte. */
class RepliesTest {
    private static final String JSON = """
            {"head": {"vars": ["a", "b"]}, "results": {"bindings": [{"b": {"type": "literal", "value": "x"}}]}}""";
    private static final Query QUERY = new Query("q", "SELECT * {}", Answer.EMPTY.plusRow(List.of("", "x")));
    private static final String CHUNKED = "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n";
    private static final String UNAVAILABLE = "HTTP/1.1 503 Service Unavailable\r\nContent-Length: 0\r\n\r\n";

    @Test
    void judgesSmallQueries() throws Exception {
        Checker checker = new Checker();
        Function<Connection, Verdict> ask = connection -> checker.ask(connection, QUERY);
        assertThat(on(whole(JSON), ask)).isEqualTo(Verdict.RIGHT);
        assertThat(on(whole(JSON.replace('x', 'y')), ask)).isEqualTo(Verdict.WRONG);
        assertThat(on(cut(JSON), ask)).isEqualTo(Verdict.CUT);
        assertThat(on("", ask)).isEqualTo(Verdict.CUT);
        assertThat(on(UNAVAILABLE, ask)).isEqualTo(Verdict.REFUSED);
    }

    @Test
    void takesNoPrefixOfTheAnswerForIt() {
        for (int length = 0; length < JSON.length(); length++) {
            assertThat(new Checker().judge(QUERY, JSON.substring(0, length).getBytes(UTF_8)))
                    .as("%d bytes", length)
                    .isEqualTo(Verdict.WRONG);
        }
    }

    @Test
    void tellsHowARunawayEnded() throws Exception {
        Function<Connection, Ending> run = connection -> Runaway.STREAM.run(connection, Duration.ofSeconds(30));
        assertThat(on(UNAVAILABLE, run)).isEqualTo(Ending.UNAVAILABLE);
        assertThat(on(cut(JSON), run)).isEqualTo(Ending.ABORTED);
        assertThat(on(whole(JSON), run)).isEqualTo(Ending.WHOLE);
        assertThat(on(UNAVAILABLE.replace("503", "500"), run)).isEqualTo(Ending.OTHER_STATUS);
        assertThat(on("", run)).isEqualTo(Ending.NO_REPLY);
    }

    private static String cut(String body) {
        return CHUNKED + Integer.toHexString(body.length()) + "\r\n" + body + "\r\n";
    }

    private static String whole(String body) {
        return cut(body) + "0\r\n\r\n";
    }

    private static <T> T on(String reply, Function<Connection, T> client) throws Exception {
        try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
                Connection connection = new Connection("http://127.0.0.1:" + listener.getLocalPort() + "/?query=")) {
            CompletableFuture<T> result = CompletableFuture.supplyAsync(() -> client.apply(connection));
            try (Socket socket = listener.accept()) {
                socket.getOutputStream().write(reply.getBytes(UTF_8));
                socket.shutdownOutput();
                return result.get(30, TimeUnit.SECONDS);
            }
        }
    }
}
