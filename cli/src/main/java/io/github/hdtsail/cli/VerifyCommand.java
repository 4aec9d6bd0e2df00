package io.github.hdtsail.cli;

import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.HDTVerifier;
import io.github.hdtsail.index.HDTStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Check every checksum, sort order and ID range.")
final class VerifyCommand extends Subcommand {
    @Mixin
    private IndexedFile file;

    @Override
    void run(Streams streams) {
        try (HDTFile hdt = file.input().open()) {
            try (ProgressBar progress = ProgressBar.on(streams)) {
                HDTVerifier.verify(hdt, progress);
            }
            streams.message(file.input().name() + ": OK");
            verifyIndex(hdt, streams);
        }
    }

    /** The side index is only a cache, so a bad one does not fail the file. */
    private void verifyIndex(HDTFile hdt, Streams streams) {
        try {
            HDTStore.verifyIndex(hdt, file.settings());
        } catch (HDTException e) {
            streams.message("warning: " + e.getMessage() + "; 'hdt index --force' builds it again");
        }
    }
}
