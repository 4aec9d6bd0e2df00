package io.github.hdtsail.benchmarks.harness;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder that is deleted on closing, with all that engines left in it. */
public final class Scratch implements Closeable {
    private final Path root;

    /** Creates the folder. */
    public Scratch() throws IOException {
        root = Files.createTempDirectory("hdtsail-benchmark");
    }

    /** Returns the folder. */
    public Path root() {
        return root;
    }

    /** Copies a file into a new folder of its own, so that no engine sees another's side files. */
    public Path isolate(Path file) throws IOException {
        return Files.copy(file, Files.createTempDirectory(root, "engine").resolve(file.getFileName()));
    }

    /** Returns the bytes that have been written beside a copy made by {@link #isolate}. */
    public static long bytesBeside(Path copy) throws IOException {
        try (Stream<Path> paths = Files.walk(copy.resolveSibling("."))) {
            long all = paths.filter(Files::isRegularFile)
                    .mapToLong(path -> path.toFile().length())
                    .sum();
            return all - Files.size(copy);
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
