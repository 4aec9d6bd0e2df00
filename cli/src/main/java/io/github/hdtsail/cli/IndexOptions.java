package io.github.hdtsail.cli;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.index.IndexKind;
import io.github.hdtsail.index.IndexSettings;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which side index to use, and where it is kept. */
final class IndexOptions {
    @Option(
            names = {"--index", "--kind"},
            paramLabel = "foq|k2",
            order = 89,
            description = "The side index: foq is faster (default), k2 smaller.")
    private @Nullable IndexKind kind;

    @Option(
            names = "--index-dir",
            paramLabel = "DIR",
            order = 90,
            description = "Keep the side index in this folder, not beside the file.")
    private @Nullable Path indexDirectory;

    @Option(
            names = "--verify",
            order = 91,
            description = "First check the file and its side index in full, even if they seem unchanged.")
    private boolean verify;

    /** Returns the kind of index that was asked for, or else all of them, the default first. */
    List<IndexKind> kinds() {
        return kind == null ? List.of(IndexKind.FOQ, IndexKind.K2) : List.of(kind);
    }

    IndexSettings settings() {
        return IndexSettings.defaults()
                .withKind(kinds().get(0))
                .withIndexDirectory(indexDirectory)
                .withVerifyOnOpen(verify);
    }

    /** Returns an initialised Sail, which the caller shuts down. An index is built under a progress bar. */
    HDTSail openSail(List<Path> files, Streams streams, HDTSailOptions.Builder options) {
        try (ProgressBar progress = ProgressBar.on(streams)) {
            options.indexKind(settings().kind()).verifyOnOpen(verify).progress(progress);
            if (indexDirectory != null) {
                options.indexDirectory(indexDirectory);
            }
            HDTSail sail = new HDTSail(files, options.build());
            sail.init();
            return sail;
        }
    }
}
