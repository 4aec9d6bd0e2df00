package io.github.hdtsail.build;

import io.github.hdtsail.format.ProgressListener;
import io.github.hdtsail.format.Terms;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Statement;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The settings of an {@link HDTBuilder}. Immutable.
 *
 * <pre>{@code
 * HDTBuilderOptions options = HDTBuilderOptions.builder().lenient(true).build();
 * }</pre>
 */
public final class HDTBuilderOptions {
    private final @Nullable String baseIRI;
    private final boolean lenient;
    private final boolean dropGraphs;
    private final List<Statement> header;
    private final @Nullable Instant issued;
    private final Path temporaryDirectory;
    private final long memoryBudget;
    private final int threads;
    private final ProgressListener progress;
    private final Consumer<String> onSkipped;

    private HDTBuilderOptions(Builder builder) {
        baseIRI = builder.baseIRI;
        lenient = builder.lenient;
        dropGraphs = builder.dropGraphs;
        header = builder.header;
        issued = builder.issued == null ? sourceDate(System.getenv("SOURCE_DATE_EPOCH")) : builder.issued;
        temporaryDirectory = builder.temporaryDirectory;
        memoryBudget = builder.memoryBudget;
        threads = builder.threads;
        progress = builder.progress;
        onSkipped = builder.onSkipped;
    }

    static @Nullable Instant sourceDate(@Nullable String seconds) {
        if (seconds == null || seconds.isEmpty()) {
            return null;
        }
        if (!seconds.matches("[0-9]{1,11}")) {
            throw new IllegalArgumentException(
                    "SOURCE_DATE_EPOCH must be a number of seconds since 1970, not '" + Terms.printable(seconds) + "'");
        }
        return Instant.ofEpochSecond(Long.parseLong(seconds));
    }

    /** Returns the options that a builder has when it is given none. */
    public static HDTBuilderOptions defaults() {
        return builder().build();
    }

    /** Returns a builder that starts from the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    Optional<String> baseIRI() {
        return Optional.ofNullable(baseIRI);
    }

    boolean lenient() {
        return lenient;
    }

    boolean dropGraphs() {
        return dropGraphs;
    }

    List<Statement> header() {
        return header;
    }

    Instant issuedOrNow() {
        return issued == null ? Instant.now() : issued;
    }

    Path temporaryDirectory() {
        return temporaryDirectory;
    }

    long memoryBudget() {
        return memoryBudget;
    }

    int threads() {
        return threads;
    }

    ProgressListener progress() {
        return progress;
    }

    Consumer<String> onSkipped() {
        return onSkipped;
    }

    /** Collects the settings of an {@link HDTBuilderOptions}. Not thread-safe. */
    public static final class Builder {
        private @Nullable String baseIRI;
        private boolean lenient;
        private boolean dropGraphs;
        private List<Statement> header = List.of();
        private @Nullable Instant issued;
        private Path temporaryDirectory = Path.of(System.getProperty("java.io.tmpdir"));
        private long memoryBudget = Runtime.getRuntime().maxMemory() / 2;
        private int threads = Runtime.getRuntime().availableProcessors();
        private ProgressListener progress = ProgressListener.NONE;
        private Consumer<String> onSkipped =
                problem -> LoggerFactory.getLogger(HDTBuilder.class).warn("Skipped {}", problem);

        private Builder() {}

        /** Resolves relative IRIs against this absolute one. Without a base they are errors. */
        public Builder baseIRI(String iri) {
            try {
                if (!Iris.parse(iri).isAbsolute()) {
                    throw new IllegalArgumentException("the base IRI <" + Terms.printable(iri) + "> is not absolute");
                }
            } catch (BadStatement e) {
                throw new IllegalArgumentException("the base " + e.problem(), e);
            }
            baseIRI = iri;
            return this;
        }

        /** Skips bad lines of N-Triples and N-Quads, and statements with a bad term in other inputs. */
        public Builder lenient(boolean skip) {
            lenient = skip;
            return this;
        }

        /** Puts every statement in the default graph, which gives a file that all HDT tools read. */
        public Builder dropGraphs(boolean drop) {
            dropGraphs = drop;
            return this;
        }

        /** Adds the publisher's metadata to the header. Its first {@code void:Dataset} gets the statistics. */
        public Builder header(Model metadata) {
            header = List.copyOf(metadata);
            return this;
        }

        /** Sets the header's date, in place of the environment's {@code SOURCE_DATE_EPOCH} or the time of writing. */
        public Builder issued(Instant date) {
            issued = Objects.requireNonNull(date);
            return this;
        }

        /** Keeps temporary files in this folder instead of {@code java.io.tmpdir}. */
        public Builder temporaryDirectory(Path directory) {
            temporaryDirectory = Objects.requireNonNull(directory);
            return this;
        }

        /** Sorts in about this many bytes of heap instead of half of it. The file is the same at any budget. */
        public Builder memoryBudget(long bytes) {
            if (bytes <= 0) {
                throw new IllegalArgumentException("the memory budget must be positive, not " + bytes);
            }
            memoryBudget = bytes;
            return this;
        }

        /** Works on this many threads instead of one for each core. The file is the same at any number. */
        public Builder threads(int count) {
            if (count <= 0) {
                throw new IllegalArgumentException("the number of threads must be positive, not " + count);
            }
            threads = count;
            return this;
        }

        /** Reports the build's phases to this listener. */
        public Builder progress(ProgressListener listener) {
            progress = Objects.requireNonNull(listener);
            return this;
        }

        /** Reports what a lenient build skips to this listener instead of the log: one at a time, in input order. */
        public Builder onSkipped(Consumer<String> listener) {
            onSkipped = Objects.requireNonNull(listener);
            return this;
        }

        /**
         * Returns the options.
         *
         * @throws IllegalArgumentException if {@code SOURCE_DATE_EPOCH} is needed and malformed
         */
        public HDTBuilderOptions build() {
            return new HDTBuilderOptions(this);
        }
    }
}
