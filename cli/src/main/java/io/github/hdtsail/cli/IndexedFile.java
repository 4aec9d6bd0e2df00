package io.github.hdtsail.cli;

import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.index.FileSet;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.IndexKind;
import io.github.hdtsail.index.IndexSettings;
import java.util.List;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import picocli.CommandLine.Mixin;

/** An {@link InputFile} that is opened with its side index, which is built under a progress bar if need be. */
final class IndexedFile {
    @Mixin
    private InputFile file;

    @Mixin
    private IndexOptions index;

    InputFile input() {
        return file;
    }

    /** Returns the kind of index that was asked for, or else all of them, the default first. */
    List<IndexKind> kinds() {
        return index.kinds();
    }

    IndexSettings settings() {
        return index.settings();
    }

    HDTStore openStore(Streams streams) {
        return openStore(streams, settings());
    }

    HDTStore openStore(Streams streams, IndexSettings settings) {
        try (ProgressBar progress = ProgressBar.on(streams)) {
            return fileSet(settings.withProgress(progress)).open();
        }
    }

    FileSet fileSet(IndexSettings settings) {
        return new FileSet(List.of(file.path()), false, settings);
    }

    /** Returns an initialised repository, which the caller shuts down. */
    Repository openRepository(Streams streams, HDTSailOptions.Builder options) {
        Repository repository = new SailRepository(index.openSail(List.of(file.path()), streams, options));
        repository.init();
        return repository;
    }
}
