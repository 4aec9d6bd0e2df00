package io.github.hdtsail.format;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.eclipse.rdf4j.sail.SailException;
import org.jspecify.annotations.Nullable;

/** A file could not be read or written. The message starts with the file's name and gives the cause. */
public class HDTException extends SailException {
    private static final long serialVersionUID = 1L;

    private final String file;

    public HDTException(Path file, String problem) {
        this(file, problem, null);
    }

    public HDTException(Path file, String problem, @Nullable Throwable cause) {
        super(file + ": " + problem, cause);
        this.file = file.toString();
    }

    /** For an input that has a name but may have no path, such as a stream. */
    protected HDTException(String name, String problem) {
        super(name + ": " + problem);
        this.file = name;
    }

    /** Reports a failed operation, such as "cannot read", in words rather than as an exception's class name. */
    @InternalUseOnly
    public static HDTException of(Path file, String operation, IOException cause) {
        return new HDTException(file, operation + ": " + reason(file, cause), cause);
    }

    private static String reason(Path file, IOException cause) {
        if (!(cause instanceof FileSystemException failure)) {
            return cause.getMessage() != null ? cause.getMessage() : cause.toString();
        }
        String reason = failure.getReason();
        if (failure instanceof NoSuchFileException) {
            reason = "no such file";
        } else if (failure instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (reason == null) {
            reason = failure.getClass().getSimpleName();
        }
        return file.toString().equals(failure.getFile()) ? reason : reason + " (" + failure.getFile() + ")";
    }

    /** Returns the file at fault. */
    public Path getFile() {
        return Path.of(file);
    }
}
