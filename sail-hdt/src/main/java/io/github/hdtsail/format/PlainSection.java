package io.github.hdtsail.format;

import io.github.hdtsail.format.EncodedStatements.TermVisitor;
import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;

/** A section of hdt-cpp's plain dictionary: each term and then the section end with the byte 1. */
record PlainSection(long size, Payload text) implements TermList {
    private static final int END = 1;

    /** Reads the whole section, since nothing says how long it is. */
    static PlainSection read(FormatReader in) {
        long start = in.position();
        long size = 0;
        while (in.readByte() != END) {
            in.skipPast(END);
            size++;
        }
        return new PlainSection(size, in.uncheckedSince(start));
    }

    @Override
    public void forEach(TermVisitor visitor) throws IOException {
        ByteSource bytes = text.bytes();
        Bytes term = new Bytes();
        long number = 0;
        for (long at = 0; number < size; at++) {
            int b = bytes.getByte(at);
            if (b == END) {
                visitor.visit(++number, term);
                term.setLength(0);
            } else {
                append(term, b, at);
            }
        }
    }
}
