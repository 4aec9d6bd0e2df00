package io.github.hdtsail.build;

import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.HeapLimit;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.jspecify.annotations.Nullable;

/**
 * Hands each file or stream to the reader of its syntax. An input's own failures are unchecked and name
 * it, so an {@link IOException} is always the destination's.
 */
final class InputReader {
    private static final String PHASE = "reading";
    private static final int PROGRESS_STEP_BITS = 20;

    private final HDTBuilderOptions options;
    private final Problems problems;
    private long bytesRead;

    /** Where the statements of one input go. */
    record Destination(int threads, IntFunction<StatementSink> sinks, SpooledHDT.User encoded) {}

    InputReader(HDTBuilderOptions options, Problems problems) {
        this.options = options;
        this.problems = problems;
    }

    /** Returns the size of the inputs so far, as they were stored. */
    long bytesRead() {
        return bytesRead;
    }

    /** Reads a file or the shards of a manifest, or each of those in a folder into a destination of its own. */
    void read(Path path, @Nullable RDFFormat format, Supplier<Destination> destinations) throws IOException {
        List<FileGroup> inputs = FileGroup.of(Folders.expand(path));
        List<Path> files =
                inputs.stream().flatMap(input -> input.files().stream()).toList();
        long start = bytesRead;
        long total = files.stream().allMatch(Files::isRegularFile)
                ? files.stream().mapToLong(file -> file.toFile().length()).sum()
                : -1;
        for (FileGroup input : inputs) {
            Destination destination = destinations.get();
            for (Path file : input.files()) {
                try (InputStream in = open(file)) {
                    readStored(in, file.toString(), file, format, count -> advance(count, start, total), destination);
                }
            }
        }
        options.progress().progress(PHASE, bytesRead - start, total);
    }

    private static InputStream open(Path file) {
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw HDTException.of(file, "cannot open", e);
        }
    }

    /** Reads a stream to its end, and leaves it open. */
    void read(InputStream in, String name, @Nullable RDFFormat format, Destination destination) throws IOException {
        long start = bytesRead;
        readStored(in, name, null, format, count -> advance(count, start, -1), destination);
    }

    private void advance(long count, long start, long total) {
        bytesRead += count;
        if ((bytesRead - count) >> PROGRESS_STEP_BITS != bytesRead >> PROGRESS_STEP_BITS) {
            options.progress().progress(PHASE, bytesRead - start, total);
        }
    }

    private void readStored(
            InputStream in,
            String name,
            @Nullable Path file,
            @Nullable RDFFormat given,
            LongConsumer onRead,
            Destination destination)
            throws IOException {
        long start = bytesRead;
        try (UnpackedInput input = new UnpackedInput(in, name, onRead)) {
            BufferedInputStream content = input.content();
            RDFFormat format = given == null ? Syntaxes.ofName(name) : given;
            if (!RDFFormat.HDT.equals(format) && !TextEncoding.peek(content, 4).equals("$HDT")) {
                readSyntax(content, name, format, destination);
            } else if (file != null && !input.isCompressed() && Files.isRegularFile(file)) {
                try (HDTFile hdt = HDTFile.open(file)) {
                    hdt.guard(() -> destination.encoded().use(hdt.statements()));
                    bytesRead = start + hdt.size();
                }
            } else {
                SpooledHDT.read(content, name, options.temporaryDirectory(), destination.encoded());
            }
        }
    }

    private void readSyntax(
            BufferedInputStream content, String name, @Nullable RDFFormat named, Destination destination)
            throws IOException {
        Syntaxes.refuseForeign(content, name);
        BufferedInputStream text = named == null || named.hasCharset() ? TextEncoding.toUtf8(content, name) : content;
        RDFFormat format = named == null ? Syntaxes.ofContent(text) : named;
        String baseIri = options.baseIRI().orElse(null);
        boolean quads = format.equals(RDFFormat.NQUADS);
        if (quads || format.equals(RDFFormat.NTRIPLES)) {
            ParsedIRI base = baseIri == null ? null : ParsedIRI.create(baseIri);
            LineBlocks blocks = new LineBlocks(text, LineBlocks.BLOCK_SIZE, HeapLimit.TERM);
            new NQuadsReader(name, blocks, () -> new NQuadsLineParser(quads, base), problems)
                    .read(destination.threads(), destination.sinks());
        } else {
            new RioReader(name, problems, destination.sinks().apply(0)).read(text, format, baseIri);
            // A parser may stop at the end of its document, before an archive's checksum.
            text.transferTo(OutputStream.nullOutputStream());
        }
    }
}
