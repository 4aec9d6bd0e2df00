package io.github.hdtsail;

import io.github.hdtsail.format.ProgressListener;
import io.github.hdtsail.index.IndexSettings;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/**
 * The settings of an {@link HDTSail}. Immutable.
 *
 * <pre>{@code
 * HDTSailOptions options = HDTSailOptions.builder().indexDirectory(Path.of("indexes")).build();
 * }</pre>
 */
public final class HDTSailOptions {
    private final IndexSettings indexSettings;

    private HDTSailOptions(Builder builder) {
        this.indexSettings = builder.indexSettings;
    }

    /** Returns the options that a Sail has when it is given none. */
    public static HDTSailOptions defaults() {
        return builder().build();
    }

    /** Returns a builder that starts from the defaults. */
    public static Builder builder() {
        return new Builder(IndexSettings.defaults());
    }

    /** Returns a builder that starts from these options. */
    public Builder toBuilder() {
        return new Builder(indexSettings);
    }

    /** Returns the folder of the side index, or nothing if the index goes beside the HDT file. */
    public Optional<Path> indexDirectory() {
        return Optional.ofNullable(indexSettings.indexDirectory());
    }

    /** Returns the folder that takes the side index when the HDT file's own is read-only. */
    public Path cacheDirectory() {
        return indexSettings.cacheDirectory();
    }

    /** Returns the listener that follows the building of the side index. */
    public ProgressListener progress() {
        return indexSettings.progress();
    }

    IndexSettings indexSettings() {
        return indexSettings;
    }

    /** Collects the settings of an {@link HDTSailOptions}. Not thread-safe. */
    public static final class Builder {
        private IndexSettings indexSettings;

        private Builder(IndexSettings indexSettings) {
            this.indexSettings = indexSettings;
        }

        /** Keeps the side index in this folder instead of beside the HDT file. */
        public Builder indexDirectory(Path directory) {
            indexSettings = indexSettings.withIndexDirectory(Objects.requireNonNull(directory));
            return this;
        }

        /** Replaces the user's cache folder as the place for the side index of a read-only folder. */
        public Builder cacheDirectory(Path directory) {
            indexSettings = indexSettings.withCacheDirectory(Objects.requireNonNull(directory));
            return this;
        }

        /** Reports the building of the side index to this listener. */
        public Builder progress(ProgressListener listener) {
            indexSettings = indexSettings.withProgress(Objects.requireNonNull(listener));
            return this;
        }

        /** Returns the options as set so far. */
        public HDTSailOptions build() {
            return new HDTSailOptions(this);
        }
    }
}
