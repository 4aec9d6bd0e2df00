package io.github.hdtsail.cli;

import io.github.hdtsail.cli.text.UnwritableException;
import io.github.hdtsail.format.HDTException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.eclipse.rdf4j.common.exception.RDF4JException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever a command throws into a line or two on standard error, and an exit code. */
final class ErrorReporter {
    static final int SUCCESS = 0;
    static final int FAILURE = 1;
    static final int BAD_USAGE = 2;

    /** Messages quote the user's text, which can be of any length. */
    private static final int MAX_MESSAGE_LENGTH = 2000;

    private final Streams streams;
    private final boolean verbose;

    ErrorReporter(Streams streams, boolean verbose) {
        this.streams = streams;
        this.verbose = verbose;
    }

    /** Reports {@code error} and returns the exit code. */
    int report(Throwable error) {
        if (error instanceof ParameterException usage) {
            print(String.valueOf(usage.getMessage()));
            streams.message(hint(usage));
            return BAD_USAGE;
        }
        StandardOutput.WriteException write = find(error, StandardOutput.WriteException.class);
        if (write != null && write.isClosedPipe()) {
            return SUCCESS;
        }
        print(write != null ? "cannot write the output: " + write.getMessage() : describe(error));
        if (verbose) {
            StringWriter trace = new StringWriter();
            error.printStackTrace(new PrintWriter(trace));
            trace.toString().replace("\t", "    ").lines().forEach(streams::message);
        }
        return error instanceof CommandException known ? known.exitCode() : FAILURE;
    }

    private void print(String message) {
        boolean tooLong = message.length() > MAX_MESSAGE_LENGTH;
        streams.message("hdt: " + (tooLong ? message.substring(0, MAX_MESSAGE_LENGTH) + "..." : message));
    }

    private static String hint(ParameterException usage) {
        String command = usage.getCommandLine().getCommandSpec().qualifiedName();
        List<String> similar =
                usage instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        return (similar.isEmpty() ? "" : "Did you mean '" + similar.get(0) + "'? ") + "See '" + command + " --help'.";
    }

    /** RDF4J wraps exceptions several times, so the most telling one is looked for among the causes. */
    private static String describe(Throwable error) {
        for (Class<? extends Throwable> worded : List.of(CommandException.class, HDTException.class)) {
            Throwable found = find(error, worded);
            if (found != null) {
                return String.valueOf(found.getMessage());
            }
        }
        UnwritableException unwritable = find(error, UnwritableException.class);
        if (unwritable != null) {
            return unwritable.getMessage() + "; use --format json";
        }
        if (find(error, OutOfMemoryError.class) != null) {
            return "out of memory; give Java more, for example with JAVA_OPTS=-Xmx8g";
        }
        if (error instanceof StackOverflowError) {
            return "the input is nested too deeply; simplify it, or give Java more stack with JAVA_OPTS=-Xss64m";
        }
        FileSystemException file = find(error, FileSystemException.class);
        if (file instanceof NoSuchFileException) {
            return file.getFile() + ": no such file";
        }
        if (file instanceof AccessDeniedException) {
            return file.getFile() + ": permission denied";
        }
        if ((error instanceof IOException || error instanceof RDF4JException) && error.getMessage() != null) {
            return error.getMessage();
        }
        return "unexpected " + error + " (--verbose shows where)";
    }

    private static <T extends Throwable> @Nullable T find(Throwable error, Class<T> type) {
        for (Throwable cause = error; cause != null; cause = cause.getCause()) {
            if (type.isInstance(cause)) {
                return type.cast(cause);
            }
        }
        return null;
    }
}
