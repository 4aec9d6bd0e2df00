package io.github.hdtsail.format;

import java.nio.file.Path;

/** A file is damaged or cut short. */
public class CorruptHDTException extends HDTException {
    private static final long serialVersionUID = 1L;

    private final String section;
    private final long offset;

    public CorruptHDTException(Path file, String section, long offset, String problem) {
        super(file, section + ", at byte " + offset + ": " + problem);
        this.section = section;
        this.offset = offset;
    }

    /** Returns the name of the part of the file that is damaged. */
    public String getSection() {
        return section;
    }

    /** Returns the offset in the file of the damage, or of the start of the checksummed bytes that hold it. */
    public long getOffset() {
        return offset;
    }
}
