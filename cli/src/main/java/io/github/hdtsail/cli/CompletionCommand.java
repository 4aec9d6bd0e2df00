package io.github.hdtsail.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(description = "Print a completion script for bash and zsh.", footer = "%nUse: source <(hdt completion)")
final class CompletionCommand extends Subcommand {
    @Override
    void run(Streams streams) throws IOException {
        streams.print(AutoComplete.bash("hdt", Main.parser()));
    }
}
