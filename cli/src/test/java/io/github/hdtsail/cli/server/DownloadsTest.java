package io.github.hdtsail.cli.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.HDTSail;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DownloadsTest {
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private static byte[] bytes;
    private static HDTSail sail;
    private static HdtServer server;

    @BeforeAll
    static void serveAndReplaceTheFile(@TempDir Path folder) throws Exception {
        bytes = Files.readAllBytes(Path.of("../examples/solar-system.hdt"));
        Path file = Files.write(folder.resolve("solar; system.hdt"), bytes);
        sail = new HDTSail(file);
        sail.init();
        server = HdtServer.start(sail, List.of(file), ServerSettings.onFreePort());
        Files.move(Files.writeString(folder.resolve("new"), "other"), file, StandardCopyOption.ATOMIC_MOVE);
    }

    @AfterAll
    static void stop() throws Exception {
        server.close();
        sail.shutDown();
    }

    @Test
    void sendsTheFileThatWasOpenedUnderASafeName() throws Exception {
        HttpResponse<byte[]> reply = send("GET", "Accept-Encoding", "gzip");

        assertThat(reply.body()).isEqualTo(bytes);
        assertThat(reply.headers().firstValue("Content-Disposition"))
                .hasValue("attachment; filename=\"solar_system.hdt\"");
    }

    @Test
    void headGivesTheLength() throws Exception {
        HttpResponse<byte[]> reply = send("HEAD", "Accept", "*/*");

        assertThat(reply.statusCode()).isEqualTo(200);
        assertThat(reply.headers().firstValueAsLong("Content-Length")).hasValue(bytes.length);
    }

    @ParameterizedTest
    @CsvSource({"0-0, 0, 1", "10-19, 10, 20", "100-, 100,", "5-99999999999999999999999, 5,", "-7, -7,", "-999999, 0,"})
    void sendsARange(String range, int from, Integer to) throws Exception {
        int start = Math.floorMod(from, bytes.length);
        int end = to == null ? bytes.length : to;

        HttpResponse<byte[]> reply = send("GET", "Range", "bytes=" + range);

        assertThat(reply.statusCode()).isEqualTo(206);
        assertThat(reply.body()).isEqualTo(Arrays.copyOfRange(bytes, start, end));
        assertThat(reply.headers().firstValue("Content-Range"))
                .hasValue("bytes " + start + "-" + (end - 1) + "/" + bytes.length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bytes=999999-", "bytes=-0", "bytes=99999999999999999999-"})
    void refusesARangeOutsideTheFile(String range) throws Exception {
        HttpResponse<byte[]> reply = send("GET", "Range", range);

        assertThat(reply.statusCode()).isEqualTo(416);
        assertThat(reply.headers().firstValue("Content-Range")).hasValue("bytes */" + bytes.length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bytes=9-3", "bytes=0-1,4-5", "lines=1-2", "bytes=-"})
    void ignoresOtherRanges(String range) throws Exception {
        assertThat(send("GET", "Range", range).body()).isEqualTo(bytes);
    }

    @Test
    void resumesOnlyTheSameFile() throws Exception {
        String tag = send("HEAD", "Accept", "*/*").headers().firstValue("ETag").orElseThrow();

        assertThat(tag).startsWith("\"");
        assertThat(send("GET", "Range", "bytes=1-", "If-Range", tag).statusCode())
                .isEqualTo(206);
        assertThat(send("GET", "Range", "bytes=1-", "If-Range", "W/" + tag).body())
                .isEqualTo(bytes);
        assertThat(send("GET", "If-None-Match", tag).statusCode()).isEqualTo(304);
        assertThat(send("GET", "If-None-Match", "\"other\", W/" + tag).statusCode())
                .isEqualTo(304);
        assertThat(send("GET", "If-Match", "\"other\"").statusCode()).isEqualTo(412);
    }

    private static HttpResponse<byte[]> send(String method, String... headers) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(server.address().resolve("download/solar_system.hdt"))
                .method(method, HttpRequest.BodyPublishers.noBody())
                .headers(headers)
                .build();
        return HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray());
    }
}
