package io.github.hdtsail.index;

import io.github.hdtsail.format.CorruptHDTException;
import java.nio.file.Path;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/** A side file is whole, but of another version or for other data. Opening replaces it. */
@InternalUseOnly
public final class OutdatedIndexException extends CorruptHDTException {
    private static final long serialVersionUID = 1L;

    OutdatedIndexException(Path file, long offset, String problem) {
        super(file, SideFile.SECTION, offset, problem);
    }
}
