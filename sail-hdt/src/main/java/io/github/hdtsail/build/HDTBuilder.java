package io.github.hdtsail.build;

import io.github.hdtsail.build.InputReader.Destination;
import io.github.hdtsail.format.AtomicOutput;
import io.github.hdtsail.format.Compression;
import io.github.hdtsail.format.HDTException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.RepositoryResult;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFHandler;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;
import org.jspecify.annotations.Nullable;

/**
 * Builds one HDT file from any number of inputs, in bounded memory.
 *
 * <pre>{@code
 * try (HDTBuilder builder = new HDTBuilder()) {
 *     builder.add(Path.of("dump.nt.gz")).add(model).write(Path.of("data.hdt"));
 * }
 * }</pre>
 *
 * <p>Each input is read when it is added, and has blank nodes of its own. Bad input throws an {@link
 * InvalidInputException}, and a file that cannot be read or written an {@link HDTException}. After a failure or a write,
 * the builder can only be closed. It is for one thread, and starts others by itself.
 */
public final class HDTBuilder implements AutoCloseable {
    private final HDTBuilderOptions options;
    private final Problems problems;
    private final InputReader reader;
    private final HeaderText header = new HeaderText();
    private final StatementSorter sorter;
    private boolean usable = true;
    private long inputCount;

    /**
     * What was built.
     *
     * @param statements distinct statements; a triple counts once for each graph that has it
     * @param triples distinct triples
     * @param subjects distinct subjects
     * @param predicates distinct predicates
     * @param objects distinct objects
     * @param graphs named graphs; with any, the file has the quad form, which most other tools cannot read
     * @param bytesRead the size of the files and streams, before unpacking
     * @param bytesWritten the size of the output, after compression
     * @param skipped the lines or statements that a lenient build left out
     */
    public record Result(
            long statements,
            long triples,
            long subjects,
            long predicates,
            long objects,
            long graphs,
            long bytesRead,
            long bytesWritten,
            long skipped) {}

    @FunctionalInterface
    private interface Step {
        void run() throws IOException;
    }

    /** Starts a build with the default options. */
    public HDTBuilder() {
        this(HDTBuilderOptions.defaults());
    }

    /** Starts a build. */
    public HDTBuilder(HDTBuilderOptions options) {
        this.options = options;
        Path temporary = options.temporaryDirectory();
        if (!Files.isDirectory(temporary)) {
            throw new HDTException(temporary, "there is no such folder for temporary files");
        }
        problems = new Problems(options.lenient(), options.onSkipped());
        reader = new InputReader(options, problems);
        options.header().forEach(new Feed("header", header.newSink("header"))::add);
        sorter = new StatementSorter(
                temporary, options.memoryBudget(), options.threads(), options.dropGraphs(), options.progress());
    }

    /**
     * Adds a file, or all files in and below a folder except hidden ones and side indexes. Compression and HDT are known
     * by content; other syntaxes by extension, or failing that by content.
     */
    public HDTBuilder add(Path fileOrFolder) {
        return add(fileOrFolder, null);
    }

    /** Adds a file or a folder in the given syntax, whatever the extensions say. */
    public HDTBuilder add(Path fileOrFolder, @Nullable RDFFormat format) {
        return input(() -> reader.read(fileOrFolder, format, () -> destination(sorter.newInput())));
    }

    /** Adds the rest of a stream, and leaves it open. The name is for messages, and its extension may tell the syntax. */
    public HDTBuilder add(InputStream in, String name, @Nullable RDFFormat format) {
        return input(() -> reader.read(in, name, format, destination(sorter.newInput())));
    }

    /** Adds statements, such as a {@code Model}. Their terms are stored as they are, without checks of syntax. */
    public HDTBuilder add(Iterable<? extends Statement> statements) {
        return input(() -> statements.forEach(newFeed()::add));
    }

    /** Adds a repository's explicit statements. */
    public HDTBuilder add(RepositoryConnection connection) {
        try (RepositoryResult<Statement> statements = connection.getStatements(null, null, null, false)) {
            return add(statements);
        }
    }

    /** Returns a handler that adds its statements as one input. It serves until the builder is next called. */
    public RDFHandler handler() {
        input(() -> {});
        Feed feed = newFeed();
        long number = inputCount;
        return new AbstractRDFHandler() {
            @Override
            public void handleStatement(Statement statement) {
                if (number != inputCount) {
                    throw new IllegalStateException("another input has been added since this handler was made");
                }
                step(() -> feed.add(statement));
            }
        };
    }

    /**
     * Leaves the statements of a file or folder out of the result, whenever they were added. Its blank nodes are those
     * of the first input that have the same labels.
     */
    public HDTBuilder subtract(Path fileOrFolder) {
        return input(() -> reader.read(fileOrFolder, null, () -> destination(sorter.newRemoval())));
    }

    /** Adds the publisher's metadata in an RDF file to the header, as {@link HDTBuilderOptions.Builder#header} does. */
    public HDTBuilder addHeader(Path file) {
        StatementSink sink = header.newSink(file.toString());
        Destination destination = new Destination(1, thread -> sink, statements -> {
            throw new InvalidInputException(file.toString(), "a header's metadata must be text, not HDT");
        });
        return step(() -> new InputReader(options, problems).read(file, null, () -> destination));
    }

    /**
     * Writes the file, compressed if its extension is that of a compression. It appears whole or not at all, and may
     * replace one of the inputs.
     */
    public Result write(Path file) {
        requireUsable();
        if (Files.isDirectory(file)) {
            throw new HDTException(file, "cannot write: this is a folder");
        }
        try (AtomicOutput output = new AtomicOutput(file)) {
            Result result = write(output.stream(), Compression.ofName(file.toString()));
            output.commit();
            return result;
        } catch (IOException e) {
            throw HDTException.of(file, "cannot write", e);
        }
    }

    /** Writes the file to a stream, which is flushed and left open. */
    public Result write(OutputStream out) throws IOException {
        return write(out, Compression.NONE);
    }

    private Result write(OutputStream out, Compression compression) throws IOException {
        requireUsable();
        usable = false;
        Instant issued = options.issuedOrNow();
        CountingOutput counted = new CountingOutput(out);
        Totals totals;
        try (OutputStream compressed = compression.compress(counted)) {
            totals = sorter.write(found -> header.text(found, options.baseIRI().orElse(null), issued), compressed);
        }
        return new Result(
                totals.statements(),
                totals.triples(),
                totals.subjects(),
                totals.predicates(),
                totals.objects(),
                totals.graphs(),
                reader.bytesRead(),
                counted.count,
                problems.skipped());
    }

    /** Deletes the temporary files. */
    @Override
    public void close() {
        usable = false;
        try {
            sorter.close();
        } catch (IOException e) {
            throw temporaryFailure(e);
        }
    }

    private Feed newFeed() {
        return new Feed("input " + inputCount, sorter.newInput().sink(0));
    }

    private Destination destination(StatementSorter.Input input) {
        return new Destination(options.threads(), input::sink, input::add);
    }

    private HDTBuilder input(Step step) {
        inputCount++;
        return step(step);
    }

    /** A step that fails has added an unknown part of its input, which must never be written. */
    private HDTBuilder step(Step step) {
        requireUsable();
        usable = false;
        try {
            step.run();
        } catch (IOException e) {
            throw temporaryFailure(e);
        }
        usable = true;
        return this;
    }

    private void requireUsable() {
        if (!usable) {
            throw new IllegalStateException("this builder has failed, written its file or been closed");
        }
    }

    private HDTException temporaryFailure(IOException cause) {
        return HDTException.of(options.temporaryDirectory(), "cannot use temporary files", cause);
    }

    /** Passes statements to a sink, and names bad ones by their number. */
    private final class Feed {
        private final String name;
        private final StatementEncoder encoder;
        private long count;

        Feed(String name, StatementSink sink) {
            this.name = name;
            encoder = new StatementEncoder(sink);
        }

        void add(Statement statement) {
            count++;
            try {
                encoder.add(statement);
            } catch (BadStatement e) {
                problems.report(name, InvalidInputException.NO_LINE, "statement " + count + ": " + e.problem());
            } catch (IOException e) {
                throw temporaryFailure(e);
            }
        }
    }

    /** Counts bytes, and only flushes when it is closed. */
    private static final class CountingOutput extends OutputStream {
        private final OutputStream out;
        private long count;

        CountingOutput(OutputStream out) {
            this.out = out;
        }

        @Override
        public void write(int b) throws IOException {
            out.write(b);
            count++;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
            count += length;
        }

        @Override
        public void close() throws IOException {
            out.flush();
        }
    }
}
