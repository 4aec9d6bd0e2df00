package io.github.hdtsail.cli;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.IndexKind;
import io.github.hdtsail.index.IndexSettings;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** An {@link InputFile} that is opened with its side index, which is built under a progress bar if need be. */
final class IndexedFile {
    @Mixin
    private InputFile file;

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

    InputFile input() {
        return file;
    }

    /** Returns the kind of index that was asked for, or else all of them, the default first. */
    List<IndexKind> kinds() {
        return kind == null ? List.of(IndexKind.FOQ, IndexKind.K2) : List.of(kind);
    }

    IndexSettings settings() {
        return IndexSettings.defaults().withKind(kinds().get(0)).withIndexDirectory(indexDirectory);
    }

    HDTStore openStore(Streams streams) {
        return openStore(streams, settings());
    }

    HDTStore openStore(Streams streams, IndexSettings settings) {
        try (ProgressBar progress = ProgressBar.on(streams)) {
            return HDTStore.open(file.path(), settings.withProgress(progress));
        }
    }

    /** Returns an initialised repository, which the caller shuts down. */
    Repository openRepository(Streams streams, HDTSailOptions.Builder options) {
        try (ProgressBar progress = ProgressBar.on(streams)) {
            options.indexKind(settings().kind()).progress(progress);
            if (indexDirectory != null) {
                options.indexDirectory(indexDirectory);
            }
            Repository repository = new SailRepository(new HDTSail(file.path(), options.build()));
            repository.init();
            return repository;
        }
    }
}
