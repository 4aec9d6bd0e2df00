package io.github.hdtsail.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Print the file's header as it is stored.")
final class HeaderCommand extends Subcommand {
    @Mixin
    private InputFile file;

    @Override
    void run(Streams streams) throws IOException {
        String text = file.readHeader().text();
        streams.print(text.isEmpty() || text.endsWith("\n") ? text : text + "\n");
    }
}
