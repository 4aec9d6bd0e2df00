package io.github.hdtsail.benchmarks.access;

import io.github.hdtsail.benchmarks.harness.Figures;
import java.io.IOException;
import java.nio.file.Path;

/** In a fresh JVM, times an engine's first opening of a file, which builds the side index. */
final class IndexProbe {
    static final String SECONDS = "index seconds";

    private IndexProbe() {}

    public static void main(String[] args) throws IOException {
        Figures.report(SECONDS, OpenProbe.millisToOpen(Engine.valueOf(args[0]), Path.of(args[1])) / 1e3);
    }
}
