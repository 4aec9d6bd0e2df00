package io.github.hdtsail.benchmarks;

import io.github.hdtsail.benchmarks.access.AccessCommand;
import io.github.hdtsail.benchmarks.build.BuildCommand;
import io.github.hdtsail.benchmarks.indexes.IndexesCommand;
import io.github.hdtsail.benchmarks.queries.QueriesCommand;
import io.github.hdtsail.benchmarks.scale.GenerateCommand;
import io.github.hdtsail.benchmarks.scale.ScaleCommand;
import io.github.hdtsail.benchmarks.server.ServerCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code benchmarks/run}. */
@Command(
        name = "benchmarks/run",
        description = "Measures HDTSail beside its peers. Tables go to stdout, progress to stderr.",
        subcommands = {
            AccessCommand.class,
            BuildCommand.class,
            GenerateCommand.class,
            IndexesCommand.class,
            QueriesCommand.class,
            ScaleCommand.class,
            ServerCommand.class
        },
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        scope = ScopeType.INHERIT)
public final class Benchmarks {
    private Benchmarks() {}

    /** Runs the subcommand that the arguments name. */
    public static void main(String[] args) {
        CommandLine command = new CommandLine(new Benchmarks());
        System.exit(command.setCaseInsensitiveEnumValuesAllowed(true).execute(args));
    }
}
