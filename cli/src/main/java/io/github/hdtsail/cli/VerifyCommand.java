package io.github.hdtsail.cli;

import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.HDTVerifier;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.IndexKind;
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
            file.kinds().forEach(kind -> verifyIndex(hdt, kind, streams));
        }
    }

    /** The side index is only a cache, so a bad one does not fail the file. */
    private void verifyIndex(HDTFile hdt, IndexKind kind, Streams streams) {
        try {
            HDTStore.verifyIndex(hdt, file.settings().withKind(kind));
        } catch (HDTException e) {
            String command = kind == IndexKind.K2 ? "hdt index --kind k2 --force" : "hdt index --force";
            streams.message("warning: " + e.getMessage() + "; '" + command + "' builds it again");
        }
    }
}
