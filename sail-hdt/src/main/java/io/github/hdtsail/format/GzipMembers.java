package io.github.hdtsail.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Reads all members of a gzip file (RFC 1952). The JDK's reader ends silently where a later member's header is cut off
 * or damaged, and on a pipe that pauses between members; either would pass for a shorter file.
 */
final class GzipMembers extends BulkInputStream {
    private static final int MAGIC_AND_METHOD = 0x088B1F;
    private static final int HAS_HEADER_CHECKSUM = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;

    private final InputStream in;
    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private boolean inMember;

    GzipMembers(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = 0;
        while (count == 0 && length > 0) {
            if (!inMember && !startMember()) {
                return -1;
            }
            count = inflate(target, offset, length);
            checksum.update(target, offset, count);
            if (inflater.finished()) {
                endMember();
            }
        }
        return count;
    }

    private int inflate(byte[] target, int offset, int length) throws IOException {
        if (inflater.needsInput()) {
            if (!hasMore()) {
                throw new EOFException();
            }
            inflater.setInput(buffer, position, limit - position);
            position = limit;
        }
        try {
            return inflater.inflate(target, offset, length);
        } catch (DataFormatException e) {
            throw new ZipException(e.getMessage());
        }
    }

    private boolean startMember() throws IOException {
        while (hasMore() && buffer[position] == 0) {
            position++; // Tapes and some copying tools pad with zeros.
        }
        if (!hasMore()) {
            return false;
        }
        if (number(3) != MAGIC_AND_METHOD) {
            throw new ZipException("other data stands where a member should start");
        }
        int flags = number(1);
        discard(6);
        if ((flags & HAS_EXTRA) != 0) {
            discard(number(2));
        }
        for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
            texts -= number(1) == 0 ? 1 : 0;
        }
        discard((flags & HAS_HEADER_CHECKSUM) != 0 ? 2 : 0);
        inflater.reset();
        checksum.reset();
        inMember = true;
        return true;
    }

    private void endMember() throws IOException {
        position -= inflater.getRemaining();
        if (number(4) != (int) checksum.getValue() || number(4) != (int) inflater.getBytesWritten()) {
            throw new ZipException("the checksum does not match");
        }
        inMember = false;
    }

    private int number(int byteCount) throws IOException {
        int value = 0;
        for (int i = 0; i < byteCount; i++) {
            if (!hasMore()) {
                throw new EOFException();
            }
            value |= (buffer[position++] & 0xFF) << (i * Byte.SIZE);
        }
        return value;
    }

    private void discard(int byteCount) throws IOException {
        for (int i = 0; i < byteCount; i++) {
            number(1);
        }
    }

    private boolean hasMore() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
        }
        return position < limit;
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        in.close();
    }
}
