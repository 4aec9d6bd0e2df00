package io.github.hdtsail.cli;

import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.IndexSettings;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Print the file's header as it is stored.")
final class HeaderCommand extends Subcommand {
    @Mixin
    private InputFile file;

    @Override
    void run(Streams streams) throws IOException {
        for (Path member : file.group().files()) {
            String text = HDTStore.readHeader(member, IndexSettings.defaults()).text();
            streams.print(text.isEmpty() || text.endsWith("\n") ? text : text + "\n");
        }
    }
}
