package io.github.hdtsail.format;

import io.github.hdtsail.format.EncodedStatements.TermVisitor;
import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;

/** A section of a dictionary in any encoding: terms that can at least be read from first to last. */
interface TermList {
    long size();

    /** Returns the bytes that encode the terms, for errors to point at. */
    Payload text();

    /**
     * Visits exactly {@link #size()} terms, numbered from 1.
     *
     * @throws CorruptHDTException if they cannot be decoded
     */
    void forEach(TermVisitor visitor) throws IOException;

    /** Extends a term that is decoded a byte at a time, from at or after the offset in the text. */
    default void append(Bytes term, int b, long offset) {
        if (b == 0) {
            throw text().corrupt(offset, "a term holds a zero byte");
        }
        text().checkTermLength(term.length() + 1L, offset);
        term.append(b);
    }

    /** Describes a problem with a term, which is numbered from 1 and lies at or after the offset in the text. */
    default CorruptHDTException finding(long offset, long number, Bytes term, String problem) {
        return text().corrupt(offset, "term " + number + ", " + Terms.printable(term) + ", " + problem);
    }
}
