package io.github.hdtsail.cli;

import io.github.hdtsail.format.CorruptHDTException;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.HDTVerifier;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.IndexKind;
import io.github.hdtsail.index.OutdatedIndexException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Check every checksum, sort order and ID range, and the side indexes.")
final class VerifyCommand extends Subcommand {
    @Mixin
    private IndexedFile file;

    @Override
    void run(Streams streams) {
        file.input().group().files().forEach(member -> verify(member, streams));
    }

    private void verify(Path member, Streams streams) {
        try (HDTFile hdt = InputFile.open(member)) {
            try (ProgressBar progress = ProgressBar.on(streams)) {
                HDTVerifier.verify(hdt, progress);
            }
            file.kinds().forEach(kind -> verifyIndex(hdt, kind, streams));
            streams.message(member + ": OK");
        }
    }

    /** An outdated side index is never used, so only a damaged one fails. */
    private void verifyIndex(HDTFile hdt, IndexKind kind, Streams streams) {
        String advice = "; 'hdt index" + (kind == IndexKind.K2 ? " --kind k2" : "") + " --force' builds it again";
        try (ProgressBar progress = ProgressBar.on(streams)) {
            HDTStore.verifyIndex(hdt, file.settings().withKind(kind).withProgress(progress));
        } catch (OutdatedIndexException e) {
            streams.message("warning: " + e.getMessage() + advice);
        } catch (CorruptHDTException e) {
            throw e.getFile().equals(hdt.path()) ? e : CommandException.failure(e.getMessage() + advice, e);
        }
    }
}
