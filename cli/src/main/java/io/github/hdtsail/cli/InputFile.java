package io.github.hdtsail.cli;

import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.HDTHeader;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The FILE argument. Commands open their HDT file here, or through {@link IndexedFile}, and nowhere else. */
final class InputFile {
    @Parameters(index = "0", paramLabel = "FILE", description = "The HDT file.")
    private Path file;

    /** Returns the file's name as the user gave it, for messages. */
    String name() {
        return file.toString();
    }

    /** Returns the path to map. */
    Path path() {
        return file;
    }

    HDTFile open() {
        return HDTFile.open(path());
    }

    /** Reads the header alone, which works whatever follows it. */
    HDTHeader readHeader() {
        return HDTFile.readHeader(path());
    }
}
