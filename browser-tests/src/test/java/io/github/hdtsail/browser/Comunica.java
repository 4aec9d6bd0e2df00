package io.github.hdtsail.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;

/** The Comunica query engine, installed by npm into the build folder and run by Node.js. */
final class Comunica implements AutoCloseable {
    private static final Path SOURCES = Path.of("src/test/node");
    private static final Path HOME = Path.of("target/node");
    private static final Gson JSON = new Gson();

    private final Process process;
    private final Path errors = HOME.resolve("errors.log");
    private final Writer requests;
    private final BufferedReader replies;

    Comunica() throws IOException, InterruptedException {
        install();
        process = new ProcessBuilder("node", "query.js")
                .directory(HOME.toFile())
                .redirectError(errors.toFile())
                .start();
        requests = process.outputWriter(UTF_8);
        replies = process.inputReader(UTF_8);
    }

    private static void install() throws IOException, InterruptedException {
        Files.createDirectories(HOME);
        for (String name : List.of("package.json", "package-lock.json", "query.js")) {
            Files.copy(SOURCES.resolve(name), HOME.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }
        Process npm = new ProcessBuilder(
                        "npm", "ci", "--include=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund")
                .directory(HOME.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(npm.getInputStream().readAllBytes(), UTF_8);
        assertThat(npm.waitFor()).as(output).isZero();
    }

    /** Returns each statement or solution as its terms' values, a solution's by the order of its variables' names. */
    List<String> query(String source, String query) throws IOException {
        requests.write(JSON.toJson(Map.of("source", source, "query", query)) + "\n");
        requests.flush();
        String line = replies.readLine();
        assertThat(line).as(Files.readString(errors)).isNotNull();
        Reply reply = JSON.fromJson(line, Reply.class);
        assertThat(reply.error()).isNull();
        return reply.rows();
    }

    @Override
    public void close() {
        process.destroy();
    }

    private record Reply(List<String> rows, String error) {}
}
