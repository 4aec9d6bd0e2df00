package io.github.hdtsail.format;

import java.nio.file.Path;

/** A file is not HDT, has a layout that this version does not read, or passes one of the stated limits. */
public final class UnsupportedHDTException extends HDTException {
    private static final long serialVersionUID = 1L;

    public UnsupportedHDTException(Path file, String problem) {
        super(file, problem);
    }
}
