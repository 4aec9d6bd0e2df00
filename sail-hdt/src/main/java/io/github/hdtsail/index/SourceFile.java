package io.github.hdtsail.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.format.AtomicOutput;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * A file that something was derived from, with the length that it had then. A list of them is stored as lines of the
 * length, a space and the file's URI, which keeps every byte of a name in any locale.
 */
@InternalUseOnly
public record SourceFile(Path path, long size) {
    static SourceFile of(Path path) throws IOException {
        return new SourceFile(path, Files.size(path));
    }

    /** Tells whether the file is known not to exist. One that merely cannot be reached is not gone. */
    public boolean isGone() {
        return Files.notExists(path);
    }

    /** Tells whether the file has another length now. A new time proves nothing: the content may be the same. */
    public boolean isChanged() {
        try {
            return Files.size(path) != size;
        } catch (IOException unknown) {
            return false;
        }
    }

    /** Reads a list, which is empty if it is missing or damaged. */
    static List<SourceFile> read(Path list) throws IOException {
        if (!Files.isRegularFile(list, LinkOption.NOFOLLOW_LINKS)) {
            return List.of();
        }
        try {
            return new String(Files.readAllBytes(list), UTF_8)
                    .lines()
                    .map(SourceFile::parse)
                    .toList();
        } catch (IllegalArgumentException | FileSystemNotFoundException damaged) {
            return List.of();
        }
    }

    private static SourceFile parse(String line) {
        int space = line.indexOf(' ');
        long size = Long.parseLong(line.substring(0, Math.max(space, 0)));
        return new SourceFile(Path.of(URI.create(line.substring(space + 1))), size);
    }

    static void write(Path list, List<SourceFile> sources) throws IOException {
        List<String> lines = new ArrayList<>();
        for (SourceFile source : sources) {
            lines.add(source.size + " " + source.path.toUri() + "\n");
        }
        try (AtomicOutput output = new AtomicOutput(list)) {
            output.stream().write(String.join("", lines).getBytes(UTF_8));
            output.commit();
        }
    }
}
