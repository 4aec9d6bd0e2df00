package io.github.hdtsail.build;

import io.github.hdtsail.format.Compression;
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
 * Unpacks files and streams, and hands each to the reader of its syntax. An input's own failures are unchecked and name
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

    /** Reads a file, or each file of a folder into a destination of its own. */
    void read(Path path, @Nullable RDFFormat format, Supplier<Destination> destinations) throws IOException {
        List<Path> files = Folders.expand(path);
        long start = bytesRead;
        long total = files.stream().allMatch(Files::isRegularFile)
                ? files.stream().mapToLong(file -> file.toFile().length()).sum()
                : -1;
        for (Path file : files) {
            try (InputStream in = open(file)) {
                readSource(
                        new Source(in, file.toString(), count -> advance(count, start, total)),
                        file,
                        format,
                        destinations.get());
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
        readSource(new Source(in, name, count -> advance(count, start, -1)), null, format, destination);
    }

    private void advance(long count, long start, long total) {
        bytesRead += count;
        if ((bytesRead - count) >> PROGRESS_STEP_BITS != bytesRead >> PROGRESS_STEP_BITS) {
            options.progress().progress(PHASE, bytesRead - start, total);
        }
    }

    private void readSource(Source source, @Nullable Path file, @Nullable RDFFormat given, Destination destination)
            throws IOException {
        String name = source.name;
        long start = bytesRead;
        BufferedInputStream stored = new BufferedInputStream(source);
        Compression compression = Compression.detect(stored);
        if (Compression.ofName(name) != Compression.NONE && bytesRead == start) {
            throw new InvalidInputException(name, "the archive is empty, perhaps a failed download");
        }
        try (InputStream unpacked = unpack(stored, compression, name)) {
            BufferedInputStream content =
                    new BufferedInputStream(new Source(unpacked, name, new UnpackedSize(name, start)));
            RDFFormat format = given == null ? Syntaxes.ofName(name) : given;
            if (!RDFFormat.HDT.equals(format) && !TextEncoding.peek(content, 4).equals("$HDT")) {
                readSyntax(content, name, format, destination);
            } else if (file != null && compression == Compression.NONE && Files.isRegularFile(file)) {
                try (HDTFile hdt = HDTFile.open(file)) {
                    hdt.guard(() -> destination.encoded().use(hdt.statements()));
                    bytesRead = start + hdt.size();
                }
            } else {
                SpooledHDT.read(content, name, options.temporaryDirectory(), destination.encoded());
            }
        }
    }

    private static InputStream unpack(InputStream stored, Compression compression, String name) {
        try {
            return compression.decompress(stored);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private static InvalidInputException unreadable(String name, IOException cause) {
        InvalidInputException failure =
                new InvalidInputException(name, cause.getMessage() == null ? cause.toString() : cause.getMessage());
        failure.addSuppressed(cause);
        return failure;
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

    /** Refuses an archive that unpacks to far more than real text does, and would be read for hours. */
    private final class UnpackedSize implements LongConsumer {
        private static final long MAX_RATIO = 500;
        private static final long ALWAYS_ALLOWED = 256L << 20;

        private final String name;
        private final long start;
        private long size;

        UnpackedSize(String name, long start) {
            this.name = name;
            this.start = start;
        }

        @Override
        public void accept(long count) {
            size += count;
            long stored = bytesRead - start;
            if (size > Math.max(ALWAYS_ALLOWED, MAX_RATIO * stored)) {
                throw new InvalidInputException(
                        name,
                        "its first " + stored + " bytes unpack to more than the limit of " + MAX_RATIO
                                + " times their size; if that is right, unpack it yourself");
            }
        }
    }

    /** Counts what is read, names the input in failures, and is never closed. */
    private static final class Source extends InputStream {
        private final InputStream in;
        private final String name;
        private final LongConsumer onRead;

        Source(InputStream in, String name, LongConsumer onRead) {
            this.in = in;
            this.name = name;
            this.onRead = onRead;
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] target, int offset, int length) {
            try {
                int count = in.read(target, offset, length);
                onRead.accept(Math.max(count, 0));
                return count;
            } catch (IOException e) {
                throw unreadable(name, e);
            }
        }
    }
}
