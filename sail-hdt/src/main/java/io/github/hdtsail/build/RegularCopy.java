package io.github.hdtsail.build;

import io.github.hdtsail.format.AtomicOutput;
import io.github.hdtsail.format.EncodedStatements;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.ProgressListener;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites readable files as one in the standard form, with one ID for each RDF term, so that it can be searched. The
 * copy has an empty header, and its temporary files lie beside it.
 */
@InternalUseOnly
public final class RegularCopy implements Closeable {
    /** The application that opens a file has other uses for its heap than a command that only builds. */
    private static final int SHARE_OF_HEAP = 8;

    private static final int THREADS = 2;

    private final Path target;
    private final StatementSorter sorter;

    /** Starts a copy. */
    public RegularCopy(Path target, ProgressListener progress) {
        this.target = target;
        long budget = Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP;
        sorter = new StatementSorter(target.toAbsolutePath().resolveSibling("."), budget, THREADS, false, progress);
    }

    /** Starts files that have blank nodes of their own. Their default graph becomes the named one, if that is given. */
    public Input newInput(@Nullable String graph) {
        StatementSorter.Input input = sorter.newInput();
        return file -> file.guard(() -> {
            EncodedStatements statements = file.statements();
            input.add(graph == null ? statements : new FileAsGraph(statements, graph));
        });
    }

    /** Takes files in which a label means the same blank node. */
    @FunctionalInterface
    public interface Input {
        void add(HDTFile file) throws IOException;
    }

    /** Writes the copy, which appears whole or not at all. */
    public void write() throws IOException {
        try (AtomicOutput out = new AtomicOutput(target)) {
            sorter.write(totals -> "", out.stream());
            out.commit();
        }
    }

    @Override
    public void close() throws IOException {
        sorter.close();
    }
}
