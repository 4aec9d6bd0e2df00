package io.github.hdtsail.cli;

import io.github.hdtsail.build.HDTBuilder;
import io.github.hdtsail.build.HDTBuilderOptions;
import io.github.hdtsail.format.AtomicOutput;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.IndexSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Convert RDF to HDT, or merge and update HDT files.")
final class BuildCommand extends Subcommand {
    private static final Path STANDARD_STREAM = Path.of("-");

    @Parameters(
            arity = "1..*",
            paramLabel = "IN",
            description = "RDF or HDT files, which may be compressed; folders; '-' for standard input.")
    private List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.hdt",
            description = "The file to write, or '-'. Add .gz, .xz, .zst or .bz2 to compress it.")
    private Path output;

    @Option(
            names = "--format",
            paramLabel = "F",
            converter = InputFormat.class,
            description = "The syntax of the inputs: " + InputFormat.NAMES + ".")
    private @Nullable RDFFormat format;

    @Option(names = "--base", paramLabel = "IRI", description = "The base of relative IRIs, and the data set's name.")
    private @Nullable String base;

    @Option(names = "--lenient", description = "Skip and count bad statements, instead of stopping.")
    private boolean lenient;

    @Option(names = "--drop-graphs", description = "Put the statements of named graphs into the default graph.")
    private boolean dropGraphs;

    @Option(names = "--minus", paramLabel = "OTHER", description = "Leave out this file's statements. Repeatable.")
    private List<Path> removals = new ArrayList<>();

    @Option(names = "--header", paramLabel = "META.ttl", description = "Add this RDF file to the header.")
    private @Nullable Path header;

    @Option(names = "--index", description = "Build the side index too.")
    private boolean index;

    @Option(names = "--tmp", paramLabel = "DIR", description = "Keep temporary files in this folder.")
    private @Nullable Path temporaryDirectory;

    @Override
    void run(Streams streams) throws IOException {
        checkUsage(streams);
        checkFiles();
        long start = System.nanoTime();
        HDTBuilder.Result result;
        try (ProgressBar progress = ProgressBar.on(streams)) {
            result = build(streams, options(streams, progress));
            if (index) {
                HDTStore.open(output, IndexSettings.defaults().withProgress(progress))
                        .close();
            }
        }
        if (result.graphs() > 0) {
            streams.message("note: the input has named graphs, so this is a quad file, which only HDTSail and"
                    + " qEndpoint can read; --drop-graphs makes a standard one");
        }
        streams.message(totals(result, (double) (System.nanoTime() - start) / 1e9));
    }

    private void checkUsage(Streams streams) {
        if (Collections.frequency(inputs, STANDARD_STREAM) > 1) {
            throw CommandException.usage("standard input can be read only once");
        }
        if (removals.contains(STANDARD_STREAM)) {
            throw CommandException.usage("--minus takes a file, not standard input");
        }
        if (output.equals(STANDARD_STREAM) && index) {
            throw CommandException.usage("--index needs a file as output");
        }
        if (output.equals(STANDARD_STREAM) && streams.outIsTerminal()) {
            throw CommandException.usage("HDT is binary; send it to a file or a pipe, not to the terminal");
        }
    }

    /** A misspelt last argument should not wait for hours of work on the others. */
    private void checkFiles() throws IOException {
        List<Path> sources = new ArrayList<>(inputs);
        sources.remove(STANDARD_STREAM);
        sources.addAll(removals);
        if (header != null) {
            sources.add(header);
        }
        for (Path source : sources) {
            if (Files.notExists(source)) {
                throw new NoSuchFileException(source.toString());
            }
        }
        if (!output.equals(STANDARD_STREAM)) {
            BuildOutput.check(output, sources);
            // The temporary files of this build may need the space.
            AtomicOutput.deleteLeftovers(output);
        }
        if (temporaryDirectory != null) {
            BuildOutput.requireWritableFolder(temporaryDirectory);
        }
    }

    private HDTBuilderOptions options(Streams streams, ProgressBar progress) {
        HDTBuilderOptions.Builder options = HDTBuilderOptions.builder()
                .lenient(lenient)
                .dropGraphs(dropGraphs)
                .progress(progress)
                .onSkipped(new SkippedLines(streams, progress, verbose()));
        if (temporaryDirectory != null) {
            options.temporaryDirectory(temporaryDirectory);
        }
        try {
            return (base == null ? options : options.baseIRI(base)).build();
        } catch (IllegalArgumentException e) {
            throw CommandException.usage(String.valueOf(e.getMessage()));
        }
    }

    private HDTBuilder.Result build(Streams streams, HDTBuilderOptions options) throws IOException {
        try (HDTBuilder builder = new HDTBuilder(options)) {
            if (header != null) {
                builder.addHeader(header);
            }
            for (Path input : inputs) {
                if (input.equals(STANDARD_STREAM)) {
                    builder.add(streams.in(), "standard input", format);
                } else {
                    builder.add(input, format);
                }
            }
            for (Path removal : removals) {
                builder.subtract(removal);
            }
            return output.equals(STANDARD_STREAM) ? builder.write(streams.out()) : builder.write(output);
        }
    }

    private String totals(HDTBuilder.Result result, double seconds) {
        StringBuilder line = new StringBuilder(output.equals(STANDARD_STREAM) ? "standard output" : output.toString());
        line.append(": ").append(Units.count(result.triples(), "triple"));
        if (result.graphs() > 0) {
            line.append(" as ").append(Units.count(result.statements(), "statement"));
            line.append(", ").append(Units.count(result.graphs(), "named graph"));
        }
        if (lenient) {
            line.append(", ").append(Units.count(result.skipped())).append(" skipped");
        }
        line.append(", ").append(Units.bytes(result.bytesWritten()));
        line.append(" from ").append(Units.bytes(result.bytesRead()));
        return line + String.format(Locale.ROOT, " in %.1f s", seconds);
    }
}
