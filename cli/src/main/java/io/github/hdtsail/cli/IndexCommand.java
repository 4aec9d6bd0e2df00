package io.github.hdtsail.cli;

import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.IndexKind;
import io.github.hdtsail.index.IndexSettings;
import io.github.hdtsail.index.PredicateLayout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Build the side index now, unless it is up to date.")
final class IndexCommand extends Subcommand {
    @Mixin
    private IndexedFile file;

    @Option(names = "--wavelet", description = "Index predicates with a wavelet tree, not with position lists.")
    private boolean wavelet;

    @Option(names = "--force", description = "Build it again even if it is up to date.")
    private boolean force;

    @Override
    void run(Streams streams) {
        if (wavelet && file.settings().kind() != IndexKind.FOQ) {
            throw CommandException.usage("--wavelet is for the foq index only");
        }
        IndexSettings settings =
                wavelet ? file.settings().withPredicateLayout(PredicateLayout.WAVELET) : file.settings();
        try (HDTStore store = open(streams, settings)) {
            streams.message(store.indexPath() + ": ready, " + Units.bytes(store.indexSize()));
        }
    }

    private HDTStore open(Streams streams, IndexSettings settings) {
        if (!force) {
            HDTStore store = file.openStore(streams, settings);
            if (!wavelet || store.predicateLayout() == PredicateLayout.WAVELET) {
                return store;
            }
            store.close();
        }
        try (ProgressBar progress = ProgressBar.on(streams)) {
            return file.fileSet(settings.withProgress(progress)).reindex();
        }
    }
}
