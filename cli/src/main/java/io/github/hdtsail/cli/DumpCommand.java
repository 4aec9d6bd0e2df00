package io.github.hdtsail.cli;

import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.NTriplesDump;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Print every statement as N-Triples, or N-Quads if there are graphs.")
final class DumpCommand extends Subcommand {
    @Mixin
    private InputFile file;

    @Override
    void run(Streams streams) throws IOException {
        for (Path member : file.group().files()) {
            try (HDTFile hdt = InputFile.open(member)) {
                hdt.guard(() -> NTriplesDump.write(hdt, streams.out()));
            }
        }
    }
}
