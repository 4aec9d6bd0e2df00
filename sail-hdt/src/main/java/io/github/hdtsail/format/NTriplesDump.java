package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.ScratchFile;
import java.io.IOException;
import java.io.OutputStream;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * Lists a file's statements as N-Triples, or as N-Quads if it has named graphs, in the file's order and spelling. It
 * takes every layout, needs no side index, and uses a few megabytes of heap for each thread.
 */
@InternalUseOnly
public final class NTriplesDump {
    private static final int FLUSH_SIZE = 1 << 16;

    /** More threads than this only wait for the stream. */
    private static final int MAX_THREADS = 4;

    private NTriplesDump() {}

    /** Checks the file's checksums, then writes its statements and flushes the stream. */
    public static void write(HDTFile file, OutputStream out) throws IOException {
        EncodedStatements statements = file.statements();
        if (!file.isSearchable()) {
            writeThroughScratch(statements, out);
        } else if (file.hasGraphs()) {
            writeLines(statements, new FormattedTerms(file.dictionary())::append, out);
        } else {
            new ParallelDump(file, out, threads(file.dictionary()), ParallelDump.RANGE_SIZE).run();
        }
        out.flush();
    }

    /** Each thread holds a literal twice, and the heap has room for that only once if the literal is near its limit. */
    private static int threads(Dictionary dictionary) {
        for (DictionarySection section : dictionary.objects().sections()) {
            if (section.strings().largestBlock() > HeapLimit.TERM.bytes() / MAX_THREADS) {
                return 1;
            }
        }
        return Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);
    }

    /** The dictionary can only be read in order, so its terms are formatted into a temporary file first. */
    private static void writeThroughScratch(EncodedStatements statements, OutputStream out) throws IOException {
        try (ScratchFile textFile = new ScratchFile(HDTFile.temporaryDirectory());
                ScratchFile endsFile = new ScratchFile(HDTFile.temporaryDirectory())) {
            Bytes formatted = new Bytes();
            endsFile.sink().writeLong(0);
            statements.forEachTerm((number, term) -> {
                NTriplesTerms.append(term, formatted.setLength(0));
                textFile.sink().write(formatted.append(' ').array(), 0, formatted.length());
                endsFile.sink().writeLong(textFile.sink().position());
            });
            ByteSource text = textFile.bytes();
            ByteSource ends = endsFile.bytes();
            Formatter formatter = (number, target) -> {
                long start = ends.getLong((number - 1) * Long.BYTES);
                int length = (int) (ends.getLong(number * Long.BYTES) - start);
                int at = target.length();
                text.copyTo(start, target.setLength(at + length).array(), at, length);
            };
            writeLines(statements, formatter, out);
        }
    }

    private static void writeLines(EncodedStatements statements, Formatter terms, OutputStream out) throws IOException {
        Bytes lines = new Bytes(2 * FLUSH_SIZE);
        statements.forEachStatement((subject, predicate, object, graph) -> {
            terms.append(subject, lines);
            terms.append(predicate, lines);
            terms.append(object, lines);
            if (graph != 0) {
                terms.append(graph, lines);
            }
            if (lines.append('.').append('\n').length() >= FLUSH_SIZE) {
                out.write(lines.array(), 0, lines.length());
                lines.setLength(0);
            }
        });
        out.write(lines.array(), 0, lines.length());
    }

    @FunctionalInterface
    private interface Formatter {
        /** Appends a term and a space. */
        void append(long number, Bytes target);
    }
}
