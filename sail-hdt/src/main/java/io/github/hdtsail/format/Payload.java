package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSource;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/** The bulk of an array, bitmap or text, with the checksum that the file gives for it. */
record Payload(Path file, String section, long offset, ByteSource bytes, long storedChecksum) {
    void verify() {
        long actual = bytes.checksum(new CRC32C());
        if (actual != storedChecksum) {
            throw corrupt(
                    0,
                    "the file is damaged: the checksum of %d bytes is %08x, expected %08x"
                            .formatted(bytes.size(), actual, storedChecksum));
        }
    }

    CorruptHDTException corrupt(long offsetInPayload, String problem) {
        return new CorruptHDTException(file, section, offset + offsetInPayload, problem);
    }
}
