package io.github.hdtsail.cli;

import io.github.hdtsail.build.FileGroup;
import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.IndexSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The FILE argument. Commands open their HDT file here, or through {@link IndexedFile}, and nowhere else. */
final class InputFile {
    @Parameters(index = "0", paramLabel = "FILE", description = "The HDT file, or a manifest of shards.")
    private Path file;

    /** Returns the file's name as the user gave it, for messages. */
    String name() {
        return file.toString();
    }

    /** Returns the path, which may be that of a compressed file. */
    Path path() {
        if (Files.isDirectory(file)) {
            throw new HDTException(file, "this is a folder, not an HDT file");
        }
        return file;
    }

    /** Returns the HDT file, or those of a manifest. */
    FileGroup group() {
        return FileGroup.of(path());
    }

    static HDTFile open(Path member) {
        return HDTStore.openFile(member, IndexSettings.defaults());
    }
}
