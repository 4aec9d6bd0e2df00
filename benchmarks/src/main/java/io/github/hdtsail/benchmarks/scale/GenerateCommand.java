package io.github.hdtsail.benchmarks.scale;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a {@link SyntheticGraph}. */
@Command(name = "generate", description = "Writes a skewed graph of any size as N-Triples.")
public final class GenerateCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "TRIPLES",
            converter = GraphOptions.Count.class,
            showDefaultValue = Visibility.NEVER,
            description = "How many, such as 500, 20k, 10M or 1G.")
    private long size;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            showDefaultValue = Visibility.NEVER,
            description = "Write to this file instead of standard output.")
    private @Nullable Path output;

    @Mixin
    private GraphOptions options = new GraphOptions();

    @Override
    public Integer call() throws IOException {
        if (output == null) {
            // System.out would swallow the error of a closed pipe, and write on to the end.
            options.graph(size).write(new FileOutputStream(FileDescriptor.out));
        } else {
            write(options.graph(size), output);
        }
        return 0;
    }

    /** Writes a file that appears whole or not at all, since later runs take it as it is. */
    static void write(SyntheticGraph graph, Path file) throws IOException {
        Path partial = file.resolveSibling(file.getFileName() + ".partial");
        try (OutputStream out = Files.newOutputStream(partial)) {
            graph.write(out);
        }
        Files.move(partial, file, ATOMIC_MOVE);
    }
}
