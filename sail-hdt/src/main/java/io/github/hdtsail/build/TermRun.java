package io.github.hdtsail.build;

import io.github.hdtsail.succinct.ByteSink;
import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;
import java.util.Arrays;

/**
 * Reads a sorted run of spilled terms. Each is three VBytes (its number and roles, the length of the prefix that it
 * shares with the one before, the length of the rest) and then the rest.
 */
final class TermRun implements MergeHeap.Run<TermRun> {
    private final ByteSource bytes;
    private final long firstSlot;
    private final Bytes term = new Bytes();
    private long position;
    private long numberAndRoles;

    /** Reads a run whose term number 0 has that slot among the terms of all segments. */
    TermRun(ByteSource bytes, long firstSlot) {
        this.bytes = bytes;
        this.firstSlot = firstSlot;
    }

    @Override
    public boolean next() {
        if (position == bytes.size()) {
            return false;
        }
        numberAndRoles = readVByte();
        int prefix = (int) readVByte();
        int rest = (int) readVByte();
        bytes.copyTo(position, term.setLength(prefix + rest).array(), prefix, rest);
        position += rest;
        return true;
    }

    private long readVByte() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            int b = bytes.getByte(position++);
            value |= (long) (b & 0x7F) << shift;
            if (b >= 0x80) {
                return value;
            }
        }
    }

    Bytes term() {
        return term;
    }

    int roles() {
        return (int) numberAndRoles & Roles.MASK;
    }

    long slot() {
        return firstSlot + (numberAndRoles >>> Roles.BITS);
    }

    @Override
    public boolean precedes(TermRun other) {
        int bySpace = Roles.space(roles()) - Roles.space(other.roles());
        return (bySpace != 0 ? bySpace : term.compareTo(other.term)) < 0;
    }

    /** Writes one run. */
    static final class Writer {
        private final ByteSink out;
        private byte[] last = new byte[0];
        private int lastOffset;
        private int lastLength;

        Writer(ByteSink out) {
            this.out = out;
        }

        /** Appends a term, whose bytes must stay as they are until the next one has been added. */
        void add(byte[] bytes, int offset, int length, long numberAndRoles) throws IOException {
            int mismatch = Arrays.mismatch(last, lastOffset, lastOffset + lastLength, bytes, offset, offset + length);
            int prefix = mismatch < 0 ? length : mismatch;
            out.writeVByte(numberAndRoles);
            out.writeVByte(prefix);
            out.writeVByte(length - prefix);
            out.write(bytes, offset + prefix, length - prefix);
            last = bytes;
            lastOffset = offset;
            lastLength = length;
        }
    }
}
