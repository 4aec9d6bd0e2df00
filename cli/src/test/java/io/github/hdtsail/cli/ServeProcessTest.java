package io.github.hdtsail.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code hdt serve} as an operator starts and stops it. */
class ServeProcessTest {
    @TempDir
    Path folder;

    private Path build(String name, String statement) throws IOException {
        Path file = folder.resolve(name + ".hdt");
        Run.hdt(
                "build",
                Files.writeString(folder.resolve(name + ".nt"), statement).toString(),
                "-o",
                file.toString());
        return file;
    }

    @Test
    @Timeout(60)
    void servesTheUnionOnLoopbackUntilItIsTerminated() throws Exception {
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dhdtsail.cache=" + folder.resolve("cache"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "serve",
                        build("a", "<urn:a> <urn:p> <urn:b> .").toString(),
                        build("b", "<urn:b> <urn:p> <urn:c> .").toString(),
                        "--port=0")
                .redirectError(log.toFile())
                .start();
        try {
            String line = process.inputReader(UTF_8).readLine();
            assertThat(line).matches("Serving 2 statements at http://127.0.0.1:\\d+/");
            URI health = URI.create(line.substring(line.indexOf("http")) + "health");
            try (InputStream body = health.toURL().openStream()) {
                assertThat(body).hasContent("{\"status\":\"ok\",\"statements\":2}");
            }
            boolean isSignalled = process.supportsNormalTermination();
            process.toHandle().destroy();
            assertThat(process.waitFor()).isEqualTo(isSignalled ? 0 : 1);
            assertThat(Files.readAllLines(log)).singleElement().asString().contains(" GET /health 200 ");
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void aTakenPortAndBadOptionsAreExplained() throws IOException {
        String file = build("a", "<urn:a> <urn:p> <urn:b> .").toString();
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            assertThat(Run.hdt("serve", file, "--port=" + taken.getLocalPort()).err())
                    .contains("cannot listen on 127.0.0.1, port " + taken.getLocalPort());
        }
        assertThat(Run.hdt("serve", file, "--port=70000").err()).contains("--port must be");
        assertThat(Run.hdt("serve", file, "--base=example.org").err()).contains("--base needs");
    }
}
