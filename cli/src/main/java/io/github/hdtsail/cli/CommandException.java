package io.github.hdtsail.cli;

import org.jspecify.annotations.Nullable;

/** A failure whose message is written for the user: it names the file, the place and the cause. */
final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int exitCode;

    private CommandException(int exitCode, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.exitCode = exitCode;
    }

    /** The arguments make no sense. */
    static CommandException usage(String message) {
        return new CommandException(ErrorReporter.BAD_USAGE, message, null);
    }

    /** A file or query is bad. */
    static CommandException failure(String message) {
        return new CommandException(ErrorReporter.FAILURE, message, null);
    }

    static CommandException failure(String message, Throwable cause) {
        return new CommandException(ErrorReporter.FAILURE, message, cause);
    }

    int exitCode() {
        return exitCode;
    }
}
