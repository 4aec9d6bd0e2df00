package io.github.hdtsail.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.hdtsail.format.Compression;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Refuses an output of {@code hdt build} before the work starts, if it could not be written or would lose data. */
final class BuildOutput {
    private static final byte[] HDT_START = "$HDT".getBytes(US_ASCII);

    private BuildOutput() {}

    static void check(Path output, List<Path> sources) throws IOException {
        if (Files.isDirectory(output)) {
            throw CommandException.usage(output + ": is a folder; -o names the file to write");
        }
        Path folder = output.toAbsolutePath().getParent();
        if (folder != null) {
            requireWritableFolder(folder);
        }
        if (!Files.exists(output)) {
            return;
        }
        if (!Files.isRegularFile(output)) {
            throw CommandException.usage(output + ": is not a regular file; '-o -' writes to standard output");
        }
        for (Path source : sources) {
            if (Files.isDirectory(source) && output.toRealPath().startsWith(source.toRealPath())) {
                throw CommandException.usage(output + ": is in the input folder " + source
                        + ", so its old statements would be kept; delete it, or write elsewhere");
            }
            // Replacing an HDT input is how a file is updated.
            if (Files.exists(source) && Files.isSameFile(source, output) && !isHdt(output)) {
                throw CommandException.usage(output + ": is also an input, and would be lost; name another output");
            }
        }
    }

    static void requireWritableFolder(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw CommandException.failure(folder + ": no such folder");
        }
        if (!Files.isWritable(folder)) {
            throw CommandException.failure(folder + ": permission denied");
        }
    }

    private static boolean isHdt(Path file) throws IOException {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = Compression.detect(file).decompress(raw)) {
            return Arrays.equals(in.readNBytes(HDT_START.length), HDT_START);
        }
    }
}
