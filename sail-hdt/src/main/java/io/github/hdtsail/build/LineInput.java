package io.github.hdtsail.build;

import io.github.hdtsail.format.HeapLimit;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.jspecify.annotations.Nullable;

/**
 * N-Triples or N-Quads, parsed as {@link HDTBuilder} parses them, but a block at a time on the caller's thread. It may
 * be a part of a file, so bad input is told as a {@link Flaw} whose line counts from the start of the stream.
 */
@InternalUseOnly
public final class LineInput implements Closeable {
    private final InputStream in;
    private final String name;
    private final boolean startsFile;
    private final Problems problems;
    private final StatementSink sink;
    private @Nullable UnpackedInput unpacked;
    private @Nullable NQuadsReader reader;
    private NQuadsReader.@Nullable Worker worker;
    private @Nullable Flaw failure;

    /**
     * Prepares to read a stream, which stays open.
     *
     * @param name the file's name, whose extension tells N-Triples from N-Quads
     * @param startsFile if not, the stream must start at a line of a file that {@linkplain #isSplittable can be split}
     * @param onSkipped takes the bad lines; without it, the first is a failure
     */
    public LineInput(
            InputStream in, String name, boolean startsFile, StatementSink sink, @Nullable Consumer<Flaw> onSkipped) {
        this.in = in;
        this.name = name;
        this.startsFile = startsFile;
        this.sink = sink;
        problems = onSkipped == null ? Problems.strict() : new Problems(true, (input, flaw) -> onSkipped.accept(flaw));
    }

    /** Refuses a file whose name shows another syntax. */
    public static void checkName(String name) {
        RDFFormat format = Syntaxes.ofName(name);
        if (format != null && !format.equals(RDFFormat.NTRIPLES) && !format.equals(RDFFormat.NQUADS)) {
            throw new InvalidInputException(
                    name, "only N-Triples and N-Quads can be read here; 'hdt build' reads " + format.getName());
        }
    }

    /** Tells from its start whether a file is plain UTF-8, so that reading can begin after any LF. */
    public static boolean isSplittable(InputStream start, String name) throws IOException {
        try (UnpackedInput input = new UnpackedInput(start, name, count -> {})) {
            return !input.isCompressed() && input.content().equals(TextEncoding.toUtf8(input.content(), name));
        }
    }

    /** Passes the statements of the next block to the sink, and tells whether there may be more. */
    public boolean readBlock() throws IOException {
        try {
            if (worker == null) {
                boolean quads = !RDFFormat.NTRIPLES.equals(Syntaxes.ofName(name));
                LineBlocks blocks = new LineBlocks(text(), LineBlocks.BLOCK_SIZE, HeapLimit.TERM);
                reader = new NQuadsReader(name, blocks, () -> new NQuadsLineParser(quads, null), problems);
                worker = reader.new Worker(sink);
            }
            return worker.readBlock();
        } catch (InvalidInputException e) {
            failure = e.flaw();
            return false;
        }
    }

    private InputStream text() throws IOException {
        if (!startsFile) {
            return in;
        }
        unpacked = new UnpackedInput(in, name, count -> {});
        Syntaxes.refuseForeign(unpacked.content(), name);
        return TextEncoding.toUtf8(unpacked.content(), name);
    }

    /** Returns what has ended the reading early, if anything has. */
    public @Nullable Flaw failure() {
        return failure;
    }

    /** Returns the number of line ends in a stream that has been read to its end. */
    public long lineEnds() {
        return reader == null ? 0 : reader.lines() - 1;
    }

    @Override
    public void close() throws IOException {
        if (unpacked != null) {
            unpacked.close();
        }
    }
}
