package io.github.hdtsail.succinct;

import java.io.IOException;

/** Writes bits to a sink, low bit first, as {@link BitVector} expects them. */
public final class BitWriter {
    private final ByteSink out;
    private long word;
    private long size;

    public BitWriter(ByteSink out) {
        this.out = out;
    }

    /** Appends one bit. */
    public void add(boolean bit) throws IOException {
        word |= (bit ? 1L : 0L) << size;
        if ((++size & (Long.SIZE - 1)) == 0) {
            out.writeLong(word);
            word = 0;
        }
    }

    /** Appends zeros up to {@code position}, which must not be below {@link #size()}, and a one there. */
    public void setNext(long position) throws IOException {
        assert position >= size;
        for (long index = size >>> 6; index < position >>> 6; index++) {
            out.writeLong(word);
            word = 0;
        }
        size = position;
        add(true);
    }

    /** Returns the number of bits appended. */
    public long size() {
        return size;
    }

    /** Writes the last word, cut to the bytes it needs. Call it once. */
    public void finish() throws IOException {
        out.writeLowBytes(word, (int) ((size & (Long.SIZE - 1)) + 7) >>> 3);
    }
}
