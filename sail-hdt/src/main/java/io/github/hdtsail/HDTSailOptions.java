package io.github.hdtsail;

import io.github.hdtsail.format.ProgressListener;
import io.github.hdtsail.index.IndexKind;
import io.github.hdtsail.index.IndexSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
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
    private final boolean filesAsGraphs;
    private final Map<String, String> prefixes;
    private final boolean nativeJoins;
    private final long queryMemoryLimit;
    private final Duration queryTimeLimit;

    private HDTSailOptions(Builder builder) {
        this.indexSettings = builder.indexSettings;
        this.filesAsGraphs = builder.filesAsGraphs;
        this.prefixes = Map.copyOf(builder.prefixes);
        this.nativeJoins = builder.nativeJoins;
        this.queryMemoryLimit = builder.queryMemoryLimit;
        this.queryTimeLimit = builder.queryTimeLimit;
    }

    /** Returns the options that a Sail has when it is given none. */
    public static HDTSailOptions defaults() {
        return builder().build();
    }

    /** Returns a builder that starts from the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts from these options. */
    public Builder toBuilder() {
        Builder builder = new Builder().filesAsGraphs(filesAsGraphs);
        builder.indexSettings = indexSettings;
        builder.prefixes.putAll(prefixes);
        return builder.nativeJoins(nativeJoins)
                .queryMemoryLimit(queryMemoryLimit)
                .queryTimeLimit(queryTimeLimit);
    }

    /** Returns which side index answers the triple patterns. */
    public IndexKind indexKind() {
        return indexSettings.kind();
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

    /** Tells whether each opening checks the files and the side index in full. */
    public boolean verifyOnOpen() {
        return indexSettings.verifyOnOpen();
    }

    /** Tells whether each file is a named graph. */
    public boolean filesAsGraphs() {
        return filesAsGraphs;
    }

    /** Returns the configured namespaces by prefix. */
    public Map<String, String> prefixes() {
        return prefixes;
    }

    /** Tells whether queries run on the Sail's own operators, on IDs, wherever they can. */
    public boolean nativeJoins() {
        return nativeJoins;
    }

    /** Returns the bytes of heap that one query's hash tables, groups and sorts may hold. */
    public long queryMemoryLimit() {
        return queryMemoryLimit;
    }

    /** Returns how long one query may take, or zero if there is no limit. */
    public Duration queryTimeLimit() {
        return queryTimeLimit;
    }

    IndexSettings indexSettings() {
        return indexSettings;
    }

    /** Collects the settings of an {@link HDTSailOptions}. Not thread-safe. */
    public static final class Builder {
        private final Map<String, String> prefixes = new HashMap<>();
        private IndexSettings indexSettings = IndexSettings.defaults();
        private boolean filesAsGraphs;
        private boolean nativeJoins = true;
        private long queryMemoryLimit = Runtime.getRuntime().maxMemory() / 4;
        private Duration queryTimeLimit = Duration.ZERO;

        private Builder() {}

        /** Chooses the side index. The default is {@link IndexKind#FOQ}. */
        public Builder indexKind(IndexKind kind) {
            indexSettings = indexSettings.withKind(Objects.requireNonNull(kind));
            return this;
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

        /**
         * Checks the files and the side index in full each time the Sail is initialised, which takes about as long as
         * building the index. By default that is done once, and then only the modification times are watched.
         */
        public Builder verifyOnOpen(boolean verify) {
            indexSettings = indexSettings.withVerifyOnOpen(verify);
            return this;
        }

        /** Makes each file's default graph a named graph, with the file's {@code file:} URI as its name. */
        public Builder filesAsGraphs(boolean asGraphs) {
            filesAsGraphs = asGraphs;
            return this;
        }

        /** Adds a namespace to the well-known ones that the data uses. The prefix may be empty. */
        public Builder prefix(String prefix, String namespace) {
            if (!prefix.matches("(\\p{L}([\\p{L}\\p{N}_.-]*[\\p{L}\\p{N}_-])?)?")) {
                throw new IllegalArgumentException("\"" + prefix + "\" cannot be a prefix");
            }
            if (!namespace.matches("[A-Za-z][A-Za-z0-9+.-]*:[^\\x00-\\x20<>\"{}|^`\\\\]*")) {
                throw new IllegalArgumentException("\"" + namespace + "\" is not an absolute IRI");
            }
            prefixes.put(prefix, namespace);
            return this;
        }

        /** With false, leaves all of a query but its triple patterns to RDF4J's own operators. */
        public Builder nativeJoins(boolean enabled) {
            nativeJoins = enabled;
            return this;
        }

        /**
         * Limits the heap that one query's hash tables, groups and sorts may hold; a query that needs more fails. The
         * default is a quarter of the maximum heap.
         */
        public Builder queryMemoryLimit(long bytes) {
            if (bytes <= 0) {
                throw new IllegalArgumentException("The memory limit must be positive, but is " + bytes);
            }
            queryMemoryLimit = bytes;
            return this;
        }

        /**
         * Limits the time from the start of a query's planning to the reading of its last row. Past it, the query throws
         * a {@code QueryInterruptedException}. The default is zero, which is no limit.
         *
         * <p>Prefer this to {@code Query.setMaxExecutionTime}, which now and then ends a result without an exception.
         */
        public Builder queryTimeLimit(Duration limit) {
            if (limit.isNegative()) {
                throw new IllegalArgumentException("The time limit cannot be negative, but is " + limit);
            }
            queryTimeLimit = limit;
            return this;
        }

        /** Returns the options as set so far. */
        public HDTSailOptions build() {
            return new HDTSailOptions(this);
        }
    }
}
