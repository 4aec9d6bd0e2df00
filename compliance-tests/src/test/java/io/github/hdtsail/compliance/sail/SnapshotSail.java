package io.github.hdtsail.compliance.sail;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.build.HDTBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.sail.Sail;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.helpers.SailWrapper;
import org.eclipse.rdf4j.sail.memory.MemoryStore;

/**
 * Lets suites that write their own data test a read-only store. Writes are staged in a MemoryStore. Every read is
 * answered by an {@link HDTSail}, over a file that {@link HDTBuilder} wrote from what the reader has staged so far.
 */
public final class SnapshotSail extends SailWrapper {
    private final String name;
    private final HDTSailOptions options;
    private final Map<Set<Statement>, HDTSail> snapshots = new HashMap<>();
    private final List<Path> folders = new ArrayList<>();

    /** The name marks the temporary files; the options are those of every {@link HDTSail}. */
    public SnapshotSail(String name, HDTSailOptions options) {
        this(name, options, new MemoryStore());
    }

    SnapshotSail(String name, HDTSailOptions options, Sail staging) {
        super(staging);
        this.name = name;
        this.options = options;
    }

    @Override
    public SailConnection getConnection() {
        return new SnapshotConnection(super.getConnection(), this);
    }

    @Override
    public synchronized void shutDown() {
        try {
            super.shutDown();
        } finally {
            snapshots.values().forEach(HDTSail::shutDown);
            snapshots.clear();
            folders.forEach(SnapshotSail::delete);
            folders.clear();
        }
    }

    /** Earlier snapshots stay open, because results may still be reading them. */
    synchronized HDTSail snapshotOf(Set<Statement> statements) {
        return snapshots.computeIfAbsent(statements, this::build);
    }

    synchronized List<Path> files() {
        return folders.stream().map(SnapshotSail::fileIn).toList();
    }

    private HDTSail build(Set<Statement> statements) {
        try (HDTBuilder builder = new HDTBuilder()) {
            Path folder = Files.createTempDirectory("hdtsail-" + name);
            folders.add(folder);
            builder.add(statements).write(fileIn(folder));
            return new HDTSail(fileIn(folder), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path fileIn(Path folder) {
        return folder.resolve("snapshot.hdt");
    }

    private static void delete(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
