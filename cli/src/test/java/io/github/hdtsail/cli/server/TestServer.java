package io.github.hdtsail.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.build.HDTBuilder;
import io.github.hdtsail.build.HDTBuilderOptions;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A server on a free port of the loopback interface, over a file that is built from TriG. */
final class TestServer implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final Path file;
    private final HDTSail sail;
    private final HdtServer server;

    TestServer(Path file, HDTSailOptions options, ServerSettings settings) throws IOException {
        this.file = file;
        sail = new HDTSail(file, options);
        sail.init();
        server = HdtServer.start(sail, List.of(file), settings);
    }

    static TestServer of(Path folder, String trig) throws IOException {
        return of(folder, trig, ServerSettings.onFreePort());
    }

    static TestServer of(Path folder, String trig, ServerSettings settings) throws IOException {
        return new TestServer(build(folder, trig), HDTSailOptions.defaults(), settings);
    }

    /** Writes {@code data.hdt} in a folder. */
    static Path build(Path folder, String trig) throws IOException {
        Path file = Files.createDirectories(folder).resolve("data.hdt");
        try (HDTBuilder builder = new HDTBuilder(HDTBuilderOptions.builder().build())) {
            builder.add(Files.writeString(folder.resolve("data.trig"), trig)).write(file);
        }
        return file;
    }

    URI address() {
        return server.address();
    }

    HttpRequest.Builder request(String pathAndQuery, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(address() + pathAndQuery.replaceFirst("^/", "")));
        return headers.length == 0 ? request : request.headers(headers);
    }

    HttpResponse<String> get(String pathAndQuery, String... headers) throws IOException {
        return send(request(pathAndQuery, headers), BodyHandlers.ofString());
    }

    HttpResponse<String> query(String sparql, String... headers) throws IOException {
        return get("/sparql?query=" + encode(sparql), headers);
    }

    <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body) throws IOException {
        try {
            return CLIENT.send(request.timeout(Duration.ofSeconds(60)).build(), body);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    @Override
    public void close() {
        server.close();
        sail.shutDown();
    }
}
