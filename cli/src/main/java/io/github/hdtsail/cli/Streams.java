package io.github.hdtsail.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.cli.text.TerminalText;
import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The three standard streams, all in UTF-8 whatever the locale.
 *
 * @param terminals the numbers of the streams that are terminals, such as {@code "02"} for input and errors
 */
record Streams(InputStream in, OutputStream out, PrintStream err, String terminals) {
    /** The capacity of a pipe on Linux. */
    private static final int BUFFER_SIZE = 1 << 16;

    static Streams of(InputStream in, OutputStream out, OutputStream err, String terminals) {
        OutputStream data = new BufferedOutputStream(new StandardOutput(out), BUFFER_SIZE);
        return new Streams(
                in,
                terminals.contains("1") ? new TerminalSafeStream(data) : data,
                new PrintStream(err, true, UTF_8),
                terminals);
    }

    /** Java cannot ask whether one stream is a terminal, so the launcher tells it. */
    static Streams ofProcess() {
        String terminals = System.getProperty("hdt.terminals");
        if (terminals == null) {
            terminals = hasConsole() ? "012" : "";
        }
        return of(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                terminals);
    }

    @SuppressWarnings("SystemConsoleNull") // both behaviours are handled
    private static boolean hasConsole() {
        try {
            Console console = System.console();
            // From Java 22 on there may be a console without a terminal.
            return console != null
                    && (Runtime.version().feature() < 22
                            || (boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    boolean inIsTerminal() {
        return terminals.contains("0");
    }

    boolean outIsTerminal() {
        return terminals.contains("1");
    }

    boolean errIsTerminal() {
        return terminals.contains("2");
    }

    void print(String data) throws IOException {
        out.write(data.getBytes(UTF_8));
    }

    void println(String data) throws IOException {
        print(data + "\n");
    }

    /** Tells the user something that is not data. */
    void message(String line) {
        err.println(TerminalText.escape(line));
    }
}
