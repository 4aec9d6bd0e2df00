package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSink;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.jspecify.annotations.Nullable;

/** Joins a header, a dictionary and triples into the standard form that every HDT tool reads; see {@link HDTFile}. */
@InternalUseOnly
public final class HDTFileWriter {
    private HDTFileWriter() {}

    /** Writes a whole file without graphs and flushes the stream. The header is N-Triples text. */
    public static void write(String header, DictionaryWriter dictionary, TriplesWriter triples, OutputStream stream)
            throws IOException {
        write(header, dictionary, triples, null, stream);
    }

    /** Writes a whole file and flushes the stream. With graphs it has qEndpoint's quad form, which fewer tools read. */
    public static void write(
            String header,
            DictionaryWriter dictionary,
            TriplesWriter triples,
            @Nullable GraphMembershipWriter graphs,
            OutputStream stream)
            throws IOException {
        boolean quads = graphs != null;
        Part statements = out -> {
            triples.writeTo(out);
            if (graphs != null) {
                graphs.writeTo(out.bytes(), triples.size());
            }
        };
        write(header, quads, out -> dictionary.writeTo(out, quads), statements, stream);
    }

    /**
     * Writes a whole file from parts that were encoded elsewhere, and flushes the stream.
     *
     * @param dictionary the sections of shared terms, subjects, predicates and objects, and for quads that of graphs
     * @param statements the two bitmaps and the two arrays, and for quads the graph layers
     */
    public static void write(String header, boolean quads, Part dictionary, Part statements, OutputStream stream)
            throws IOException {
        ByteSink out = new ByteSink(stream);
        FormatWriter format = new FormatWriter(out);
        byte[] headerBytes = header.getBytes(StandardCharsets.UTF_8);
        ControlBlock.of(ControlBlock.GLOBAL, "HDTv1", "").write(out);
        new ControlBlock(ControlBlock.HEADER, "ntriples", "length=" + headerBytes.length + ";").write(out);
        out.write(headerBytes);
        ControlBlock.of(ControlBlock.DICTIONARY, quads ? "dictionaryFourQuad" : "dictionaryFour", "mapping=1;")
                .write(out);
        dictionary.writeTo(format);
        ControlBlock.of(ControlBlock.TRIPLES, quads ? "triplesBitmapQuad" : "triplesBitmap", "order=1;")
                .write(out);
        statements.writeTo(format);
        out.flush();
    }

    /** What follows a control block. */
    @FunctionalInterface
    public interface Part {
        void writeTo(FormatWriter out) throws IOException;
    }
}
