package io.github.hdtsail.build;

import io.github.hdtsail.succinct.ByteSink;
import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;
import java.util.Arrays;

/**
 * Reads a sorted run of spilled terms. Each is three VBytes (its number and roles, the length of the prefix that it
 * shares with the one before, the length of the rest) and then the rest. Only a term's head is held on the heap, since
 * every run of a merge may stand on a long one.
 */
final class TermRun implements MergeHeap.Run<TermRun> {
    private static final int MAX_HEAD = 1 << 12;

    private final ByteSource bytes;
    private final long firstSlot;
    private final Bytes head = new Bytes();

    /** The number of the term's bytes after its head. They end at the position. */
    private int tailLength;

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
        head.setLength(Math.min(prefix + rest, MAX_HEAD));
        bytes.copyTo(position, head.array(), prefix, head.length() - prefix);
        tailLength = prefix + rest - head.length();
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

    /** Replaces the content of {@code target} with the term. */
    void copyTerm(Bytes target) {
        target.set(head);
        if (tailLength > 0) {
            target.setLength(MAX_HEAD + tailLength);
            bytes.copyTo(position - tailLength, target.array(), MAX_HEAD, tailLength);
        }
    }

    boolean hasTerm(Bytes term) {
        boolean same = term.length() == head.length() + tailLength && term.startsWith(head);
        for (int i = 0; same && i < tailLength; i++) {
            same = term.at(MAX_HEAD + i) == tailByte(i);
        }
        return same;
    }

    private int tailByte(int index) {
        return bytes.getByte(position - tailLength + index);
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
        int order = bySpace != 0 ? bySpace : head.compareTo(other.head);
        return (order != 0 ? order : compareTails(other)) < 0;
    }

    private int compareTails(TermRun other) {
        for (int i = 0; i < Math.min(tailLength, other.tailLength); i++) {
            if (tailByte(i) != other.tailByte(i)) {
                return tailByte(i) - other.tailByte(i);
            }
        }
        return tailLength - other.tailLength;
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
            int prefix = Math.min(mismatch < 0 ? length : mismatch, MAX_HEAD);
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
