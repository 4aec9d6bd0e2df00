package io.github.hdtsail.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The command in a JVM of its own, for what depends on the heap, on signals or on the system's limits. */
final class HdtProcess {
    static final String NO_LIMIT = "true";

    private HdtProcess() {}

    /** Prepares a run after a shell command that sets its limits. Its messages come with its output. */
    static ProcessBuilder of(String limits, List<String> jvmOptions, Object... args) {
        List<String> command = new ArrayList<>(List.of("sh", "-c", limits + " && exec \"$@\"", "sh"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvmOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        Stream.of(args).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("SOURCE_DATE_EPOCH", "1700000000");
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return builder;
    }

    /** Asserts the exit code, and returns all that was printed. */
    static String finish(Process process, int exitCode) throws IOException, InterruptedException {
        String messages = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(messages).isEqualTo(exitCode);
        return messages;
    }
}
