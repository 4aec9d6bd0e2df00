package io.github.hdtsail.succinct;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32C;

/** Buffered little-endian output that knows its position and a running CRC-32C. For one thread. */
public final class ByteSink implements Flushable {
    static final int BUFFER_SIZE = 1 << 16;

    private final OutputStream out;
    private final byte[] buffer = new byte[BUFFER_SIZE];
    private final CRC32C checksum = new CRC32C();
    private int filled;
    private int checksummed;
    private long drained;

    /** The caller keeps the duty to close {@code out}, after a {@link #flush()}. */
    public ByteSink(OutputStream out) {
        this.out = out;
    }

    /** Returns the number of bytes written. */
    public long position() {
        return drained + filled;
    }

    /** Writes the low eight bits of the value. */
    public void writeByte(int value) throws IOException {
        if (filled == BUFFER_SIZE) {
            drain();
        }
        buffer[filled++] = (byte) value;
    }

    /** Writes eight bytes. */
    public void writeLong(long value) throws IOException {
        writeLowBytes(value, Long.BYTES);
    }

    /** Writes the {@code count} low bytes of the value, at most eight. */
    public void writeLowBytes(long value, int count) throws IOException {
        if (filled > BUFFER_SIZE - Long.BYTES) {
            drain();
        }
        Words.set(buffer, filled, value);
        filled += count;
    }

    /** Writes seven bits a byte, low bits first, with the high bit set on the last byte. */
    public void writeVByte(long value) throws IOException {
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            writeByte((int) rest & 0x7F);
        }
        writeByte((int) rest | 0x80);
    }

    /** Writes all of the array. */
    public void write(byte[] bytes) throws IOException {
        write(bytes, 0, bytes.length);
    }

    /** Writes part of the array. */
    public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int step = room(length - done);
            System.arraycopy(bytes, offset + done, buffer, filled, step);
            filled += step;
            done += step;
        }
    }

    /** Writes all of the source. */
    public void write(ByteSource source) throws IOException {
        for (long done = 0; done < source.size(); ) {
            int step = room(source.size() - done);
            source.copyTo(done, buffer, filled, step);
            filled += step;
            done += step;
        }
    }

    /** Makes {@link #checksum()} start over from here. */
    public void resetChecksum() {
        checksum.reset();
        checksummed = filled;
    }

    /** Returns the CRC-32C of the bytes since the start or the last {@link #resetChecksum()}. */
    public long checksum() {
        checksum.update(buffer, checksummed, filled - checksummed);
        checksummed = filled;
        return checksum.getValue();
    }

    @Override
    public void flush() throws IOException {
        drain();
        out.flush();
    }

    private int room(long wanted) throws IOException {
        if (filled == BUFFER_SIZE) {
            drain();
        }
        return (int) Math.min(wanted, BUFFER_SIZE - filled);
    }

    private void drain() throws IOException {
        checksum.update(buffer, checksummed, filled - checksummed);
        out.write(buffer, 0, filled);
        drained += filled;
        filled = 0;
        checksummed = 0;
    }
}
