package io.github.hdtsail.index;

import io.github.hdtsail.format.ProgressListener;
import java.nio.file.Path;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.jspecify.annotations.Nullable;

/**
 * Where and how a side index is built.
 *
 * @param indexDirectory the folder for side files, or null for the HDT file's own
 * @param cacheDirectory the folder for what cannot go there, and for rewritten copies
 * @param verifyOnOpen whether each opening checks both files in full, whatever the side file's stamp says
 */
@InternalUseOnly
public record IndexSettings(
        @Nullable Path indexDirectory,
        Path cacheDirectory,
        IndexKind kind,
        PredicateLayout predicateLayout,
        ProgressListener progress,
        boolean verifyOnOpen) {

    public static IndexSettings defaults() {
        return new IndexSettings(
                null,
                Cache.defaultDirectory(),
                IndexKind.FOQ,
                PredicateLayout.POSITION_LISTS,
                ProgressListener.NONE,
                false);
    }

    public IndexSettings withIndexDirectory(@Nullable Path directory) {
        return new IndexSettings(directory, cacheDirectory, kind, predicateLayout, progress, verifyOnOpen);
    }

    public IndexSettings withCacheDirectory(Path directory) {
        return new IndexSettings(indexDirectory, directory, kind, predicateLayout, progress, verifyOnOpen);
    }

    public IndexSettings withKind(IndexKind indexKind) {
        return new IndexSettings(indexDirectory, cacheDirectory, indexKind, predicateLayout, progress, verifyOnOpen);
    }

    public IndexSettings withPredicateLayout(PredicateLayout layout) {
        return new IndexSettings(indexDirectory, cacheDirectory, kind, layout, progress, verifyOnOpen);
    }

    public IndexSettings withProgress(ProgressListener listener) {
        return new IndexSettings(indexDirectory, cacheDirectory, kind, predicateLayout, listener, verifyOnOpen);
    }

    public IndexSettings withVerifyOnOpen(boolean verify) {
        return new IndexSettings(indexDirectory, cacheDirectory, kind, predicateLayout, progress, verify);
    }
}
