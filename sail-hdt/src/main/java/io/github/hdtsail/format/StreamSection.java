package io.github.hdtsail.format;

import io.github.hdtsail.format.EncodedStatements.TermVisitor;
import io.github.hdtsail.succinct.Bytes;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** A section of qEndpoint 2.5: one run of front-coded strings without blocks, perhaps compressed as a whole. */
record StreamSection(long size, boolean compressed, Bytes suffix, Payload text) implements TermList {
    static final int TYPE = 0x30;

    private static final int MAX_NAME_LENGTH = 100;

    /** Deflate cannot do better than 1032 to 1. */
    private static final long MAX_GZIP_RATIO = 1032;

    static StreamSection read(FormatReader in, Bytes suffix) {
        long start = in.position();
        in.readByte();
        long size = in.readVByte();
        long length = in.readVByte();
        String compression = in.readSizedString(MAX_NAME_LENGTH).toString();
        in.checkPreamble(start);
        Payload text = in.readPayload(length);
        boolean compressed = compression.equalsIgnoreCase("gzip");
        if (!compressed && !compression.isEmpty() && !compression.equalsIgnoreCase("none")) {
            throw in.unsupported("dictionary sections of type 0x30 with the compression " + Terms.printable(compression)
                    + " are not supported");
        }
        if (size > length * (compressed ? MAX_GZIP_RATIO : 1)) {
            throw in.corrupt(start, size + " strings do not fit in " + length + " bytes");
        }
        return new StreamSection(size, compressed, suffix, text);
    }

    @Override
    public void forEach(TermVisitor visitor) throws IOException {
        Bytes term = new Bytes();
        try (InputStream in = open()) {
            for (long number = 1; number <= size; number++) {
                readNext(in, number, term);
                int length = term.length();
                visitor.visit(number, term.append(suffix));
                term.setLength(length);
            }
        }
    }

    private InputStream open() {
        try {
            return new BufferedInputStream(compressed ? new GZIPInputStream(text.stream()) : text.stream());
        } catch (IOException e) {
            throw undecodable(1);
        }
    }

    private void readNext(InputStream in, long number, Bytes term) {
        long prefix = 0;
        int b = 0;
        for (int shift = 0; b < 0x80 && shift < Integer.SIZE; shift += 7) {
            b = readByte(in, number);
            prefix |= (long) (b & 0x7F) << shift;
        }
        if (b < 0x80 || prefix > term.length()) {
            throw undecodable(number);
        }
        term.setLength((int) prefix);
        for (b = readByte(in, number); b != 0; b = readByte(in, number)) {
            append(term, b, 0);
        }
    }

    private int readByte(InputStream in, long number) {
        try {
            int b = in.read();
            if (b < 0) {
                throw undecodable(number);
            }
            return b;
        } catch (IOException e) {
            throw undecodable(number);
        }
    }

    private CorruptHDTException undecodable(long number) {
        return text.corrupt(0, "term " + number + " cannot be decoded");
    }
}
