package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSource;
import java.nio.file.Path;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * Remembers the last word of a mapped file that is not zero. If the file is cut short, that word faults or reads as
 * zero; if it is overwritten, the word changes, since it holds a checksum. Looking costs one read, and no system call.
 */
@InternalUseOnly
public final class EndMark {
    /** The largest common page. Before it, a cut makes any word of the last page fault. */
    private static final int MAX_SEARCH = 1 << 16;

    private final Path file;
    private final ByteSource bytes;
    private final long offset;
    private final long word;

    /** Takes the part of a file that never changes, from its start on. It has at least one word. */
    public EndMark(Path file, ByteSource bytes) {
        this.file = file;
        this.bytes = bytes;
        long at = bytes.size() - Long.BYTES;
        while (at > Math.max(0, bytes.size() - MAX_SEARCH) && bytes.getByte(at + Long.BYTES - 1) == 0) {
            at--;
        }
        offset = at;
        word = bytes.getLong(at);
    }

    Path file() {
        return file;
    }

    boolean isInPlace() {
        return bytes.getLong(offset) == word;
    }

    CorruptHDTException lost() {
        return new CorruptHDTException(
                file,
                "end of the file",
                offset,
                "it was cut short or overwritten while it was open; replace an open file only by a rename");
    }
}
