package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSource;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/** The bulk of an array, bitmap or text, with the checksum that the file gives for it. */
record Payload(Path file, String section, long offset, ByteSource bytes, long storedChecksum) {
    void verify() {
        long actual = bytes.checksum(new CRC32C());
        if (actual != storedChecksum) {
            throw corrupt(0, Checksums.mismatch(bytes.size(), Integer.BYTES, actual, storedChecksum));
        }
    }

    InputStream stream() {
        return new InputStream() {
            private long position;

            @Override
            public int read() {
                return position < bytes.size() ? bytes.getByte(position++) : -1;
            }

            @Override
            public int read(byte[] target, int targetOffset, int length) {
                int count = (int) Math.min(length, bytes.size() - position);
                bytes.copyTo(position, target, targetOffset, count);
                position += count;
                return count == 0 && length > 0 ? -1 : count;
            }

            @Override
            public int available() {
                return (int) Math.min(bytes.size() - position, Integer.MAX_VALUE);
            }
        };
    }

    /** Refuses a term, at that offset in this text, that the heap has no room for. */
    void checkTermLength(long length, long offsetInPayload) {
        if (length > HeapLimit.TERM.bytes()) {
            throw new UnsupportedHDTException(
                    file,
                    section + ", at byte " + (offset + offsetInPayload) + ": " + HeapLimit.TERM.exceededBy("a term"));
        }
    }

    CorruptHDTException corrupt(long offsetInPayload, String problem) {
        return new CorruptHDTException(file, section, offset + offsetInPayload, problem);
    }
}
