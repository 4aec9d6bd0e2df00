package io.github.hdtsail.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command has in common. */
@Command(sortOptions = false, sortSynopsis = false, abbreviateSynopsis = true)
abstract class Subcommand {
    @Option(
            names = {"-v", "--verbose"},
            order = 100,
            description = "Log more, and show the stack trace of an error.")
    private boolean verbose;

    @Option(
            names = {"-h", "--help"},
            order = 101,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    final boolean verbose() {
        return verbose;
    }

    /** Does the command's work. To return is to succeed. */
    abstract void run(Streams streams) throws IOException;
}
