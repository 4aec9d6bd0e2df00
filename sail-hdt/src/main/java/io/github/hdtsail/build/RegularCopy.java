package io.github.hdtsail.build;

import io.github.hdtsail.format.AtomicOutput;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.ProgressListener;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Rewrites any readable file in the standard form, with one ID for each RDF term, so that it can be searched. Internal:
 * public only for the other packages of this project.
 */
public final class RegularCopy {
    /** The application that opens a file has other uses for its heap than a command that only builds. */
    private static final int SHARE_OF_HEAP = 8;

    private RegularCopy() {}

    /** Writes the copy, with an empty header and with temporary files beside it. */
    public static void write(HDTFile file, Path target, ProgressListener progress) throws IOException {
        long budget = Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP;
        Path directory = target.toAbsolutePath().resolveSibling(".");
        try (StatementSorter sorter = new StatementSorter(directory, budget, 1, false, progress);
                AtomicOutput out = new AtomicOutput(target)) {
            sorter.newInput().add(file.statements());
            sorter.write(totals -> "", out.stream());
            out.commit();
        }
    }
}
