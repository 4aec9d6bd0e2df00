package io.github.hdtsail.benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A command to run to its end. What it prints is shown only if it fails. */
public final class ChildProcess {
    private final List<String> command;

    /**
     * A line of a child's standard output.
     *
     * @param text the line without its end
     * @param millis when it arrived, counted from just before the process started
     */
    public record Line(String text, double millis) {}

    private ChildProcess(List<String> command) {
        this.command = command;
    }

    /** Returns the process for a program and its arguments. */
    public static ChildProcess of(Object... command) {
        return new ChildProcess(Stream.of(command).map(String::valueOf).toList());
    }

    /** Runs the command and returns what it passed to {@link Figures#report}. */
    public Figures figures() throws IOException, InterruptedException {
        return Figures.parse(run().stream().map(Line::text).toList());
    }

    /** Runs the command and returns the seconds from its start to its end. */
    public double seconds(Redirect output) throws IOException, InterruptedException {
        long start = System.nanoTime();
        run(output);
        return Timing.millisSince(start) / 1000;
    }

    /** Runs the command and returns its standard output. */
    public List<Line> run() throws IOException, InterruptedException {
        return run(Redirect.PIPE);
    }

    /** Starts the command for a caller who talks to it and ends it. Its errors are appended to a log. */
    public Process start(Path directory, Path log) throws IOException {
        return builder()
                .directory(directory.toFile())
                .redirectError(Redirect.appendTo(log.toFile()))
                .start();
    }

    private ProcessBuilder builder() {
        ProcessBuilder builder = new ProcessBuilder(command);
        // Launcher scripts must pick the same Java as the peers get.
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return builder;
    }

    private List<Line> run(Redirect output) throws IOException, InterruptedException {
        Path errors = Files.createTempFile("hdtsail-benchmark", ".log");
        ProcessBuilder builder = builder().redirectOutput(output).redirectError(errors.toFile());
        long start = System.nanoTime();
        Process process = builder.start();
        try (BufferedReader out = process.inputReader(UTF_8)) {
            process.getOutputStream().close();
            List<Line> lines = new ArrayList<>();
            for (String line = out.readLine(); line != null; line = out.readLine()) {
                lines.add(new Line(line, Timing.millisSince(start)));
            }
            if (process.waitFor() != 0) {
                throw failure(process.exitValue(), lines, errors);
            }
            return lines;
        } finally {
            process.destroyForcibly();
            Files.delete(errors);
        }
    }

    private IOException failure(int status, List<Line> output, Path errors) throws IOException {
        StringBuilder message = new StringBuilder("Exit status " + status + " from " + command + "\n");
        output.forEach(line -> message.append(line.text()).append('\n'));
        message.append(new String(Files.readAllBytes(errors), UTF_8));
        return new IOException(message.toString());
    }
}
