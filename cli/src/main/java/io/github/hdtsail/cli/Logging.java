package io.github.hdtsail.cli;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Sets up SLF4J's simple logger, which reads its properties once, when the first logger is made. */
final class Logging {
    private static final String PREFIX = "org.slf4j.simpleLogger.";

    private Logging() {}

    /** Sends log lines, which may quote the user's data, to {@code err} with their control characters escaped. */
    static void sendTo(PrintStream err) {
        System.setErr(new PrintStream(new TerminalSafeStream(err), true, StandardCharsets.UTF_8));
        setDefault("showThreadName", "false");
        setDefault("showLogName", "false");
    }

    static void setVerbose(boolean verbose) {
        setDefault("defaultLogLevel", verbose ? "info" : "error");
        setDefault("log.io.github.hdtsail", verbose ? "debug" : "warn");
    }

    private static void setDefault(String name, String value) {
        System.getProperties().putIfAbsent(PREFIX + name, value);
    }
}
