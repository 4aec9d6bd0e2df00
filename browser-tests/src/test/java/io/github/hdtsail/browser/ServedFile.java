package io.github.hdtsail.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged {@code hdt serve} in a process of its own, on a free loopback port. */
final class ServedFile implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("Serving .* at (http://127\\.0\\.0\\.1:\\d+/)");
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final long POLL_MILLIS = 50;

    private final Process process;
    private final String root;

    private ServedFile(Process process, String root) {
        this.process = process;
        this.root = root;
    }

    /** Builds an HDT file from TriG or Turtle, and serves it with any further options of the command. */
    static ServedFile of(Path folder, String trig, String... options) throws IOException, InterruptedException {
        Path own = Files.createTempDirectory(folder, "served");
        Path source = Files.writeString(own.resolve("data.trig"), trig);
        Path file = own.resolve("data.hdt");
        Process build = hdt(List.of("build", source.toString(), "-o", file.toString()))
                .redirectErrorStream(true)
                .start();
        String output = new String(build.getInputStream().readAllBytes(), UTF_8);
        assertThat(build.waitFor()).as(output).isZero();
        return serve(file, options);
    }

    /** Serves an HDT file, in whose folder the server's output and side index go. */
    static ServedFile serve(Path file, String... options) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of("serve", file.toString(), "--port", "0"));
        arguments.addAll(List.of(options));
        // Files and not pipes, which would block the server once they are full.
        Path output = file.resolveSibling("serve.out");
        Path errors = file.resolveSibling("serve.err");
        Process process = hdt(arguments)
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        Instant deadline = Instant.now().plus(PATIENCE);
        do {
            Matcher address = ADDRESS.matcher(firstLine(output));
            if (address.lookingAt()) {
                return new ServedFile(process, address.group(1));
            }
        } while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)
                && Instant.now().isBefore(deadline));
        process.destroyForcibly();
        throw new IOException("the server did not start: " + Files.readString(output) + Files.readString(errors));
    }

    private static String firstLine(Path file) throws IOException {
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            return lines.lines().findFirst().orElse("");
        }
    }

    private static ProcessBuilder hdt(List<String> arguments) {
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar", "../cli/target/hdt.jar");
        command.command().addAll(arguments);
        return command;
    }

    /** Returns the URL of a path, which begins with a slash. */
    String url(String path) {
        return root + path.substring(1);
    }

    @Override
    public void close() {
        process.destroy();
        Process ended = process.onExit()
                .completeOnTimeout(process, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
        boolean stuck = ended.isAlive();
        process.destroyForcibly();
        assertThat(stuck).as("the server ignored SIGTERM").isFalse();
    }
}
