package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;
import java.io.OutputStream;

/** Lists a file's statements as N-Triples, in the file's order and spelling. It needs no side index. */
public final class NTriplesDump {
    private static final int FLUSH_SIZE = 1 << 16;

    private NTriplesDump() {}

    /** Checks the file's checksums, then writes its statements and flushes the stream. */
    public static void write(HDTFile file, OutputStream out) throws IOException {
        HDTVerifier.verifyChecksums(file, ProgressListener.NONE);
        Dictionary dictionary = file.dictionary();
        RoleIds objectIds = dictionary.objectIds();
        BitmapTriples.Scanner triples = file.triples().scanner(dictionary);
        Bytes term = new Bytes();
        Bytes pair = new Bytes();
        Bytes lines = new Bytes(2 * FLUSH_SIZE);
        while (triples.next()) {
            if (triples.startsPair()) {
                dictionary.extractNode(triples.subject(), term);
                NTriplesTerms.append(term, pair.setLength(0));
                dictionary.extractPredicate(triples.predicate(), term);
                NTriplesTerms.append(term, pair.append(' '));
            }
            dictionary.extractNode(objectIds.toNode(triples.object()), term);
            NTriplesTerms.append(term, lines.append(pair).append(' '));
            lines.append(' ').append('.').append('\n');
            if (lines.length() >= FLUSH_SIZE) {
                out.write(lines.array(), 0, lines.length());
                lines.setLength(0);
            }
        }
        out.write(lines.array(), 0, lines.length());
        out.flush();
    }
}
