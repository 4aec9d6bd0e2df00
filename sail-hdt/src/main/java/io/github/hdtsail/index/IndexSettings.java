package io.github.hdtsail.index;

import io.github.hdtsail.format.ProgressListener;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where and how a side index is built.
 *
 * @param indexDirectory the folder for side files, or null for the HDT file's own
 * @param cacheDirectory the folder for what cannot go there, and for rewritten copies
 */
public record IndexSettings(
        @Nullable Path indexDirectory,
        Path cacheDirectory,
        IndexKind kind,
        PredicateLayout predicateLayout,
        ProgressListener progress) {

    public static IndexSettings defaults() {
        return new IndexSettings(
                null, Cache.defaultDirectory(), IndexKind.FOQ, PredicateLayout.POSITION_LISTS, ProgressListener.NONE);
    }

    public IndexSettings withIndexDirectory(@Nullable Path directory) {
        return new IndexSettings(directory, cacheDirectory, kind, predicateLayout, progress);
    }

    public IndexSettings withCacheDirectory(Path directory) {
        return new IndexSettings(indexDirectory, directory, kind, predicateLayout, progress);
    }

    public IndexSettings withKind(IndexKind indexKind) {
        return new IndexSettings(indexDirectory, cacheDirectory, indexKind, predicateLayout, progress);
    }

    public IndexSettings withPredicateLayout(PredicateLayout layout) {
        return new IndexSettings(indexDirectory, cacheDirectory, kind, layout, progress);
    }

    public IndexSettings withProgress(ProgressListener listener) {
        return new IndexSettings(indexDirectory, cacheDirectory, kind, predicateLayout, listener);
    }
}
