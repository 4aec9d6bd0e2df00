package io.github.hdtsail.index;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Names a file's side files in a folder that other HDT files of the same name may share. The first such file has
 * {@code NAME.foq}, the second {@code NAME~2.foq}, and so on, in the order of the list {@code .NAME.sources}. The place
 * of a file that is gone goes to the next newcomer, so side files do not pile up.
 *
 * <p>A file that is not listed tries the first name, which keeps a side file in use after its source has moved. The
 * list only saves work: every side file is checked against its source anyway.
 */
final class IndexFolder {
    private final Path folder;
    private final String name;
    private final Path source;
    private final Path list;

    IndexFolder(Path folder, Path file) {
        this.folder = folder;
        name = String.valueOf(file.getFileName());
        // A link that is pointed at each new release keeps its place.
        source = Cache.real(file.toAbsolutePath().resolveSibling(".")).resolve(name);
        list = folder.resolve("." + name + ".sources");
    }

    /** Returns where to look for the side file. */
    Path sideFile(IndexKind kind) {
        int place = placeIn(read());
        return folder.resolve(name + (place > 0 ? "~" + (place + 1) : "") + kind.extension);
    }

    /** Gives the file a name of its own, before a side file is written. */
    void enrol() throws IOException {
        Files.createDirectories(folder);
        BuildLock lock = BuildLock.acquire(list);
        try (lock) {
            List<SourceFile> sources = new ArrayList<>(read());
            if (placeIn(sources) >= 0) {
                return;
            }
            int place = 0;
            while (place < sources.size() && !sources.get(place).isGone()) {
                place++;
            }
            if (place < sources.size()) {
                sources.remove(place);
            }
            sources.add(place, SourceFile.of(source));
            SourceFile.write(list, sources);
        }
    }

    private int placeIn(List<SourceFile> sources) {
        return sources.stream().map(SourceFile::path).toList().indexOf(source);
    }

    private List<SourceFile> read() {
        try {
            return SourceFile.read(list);
        } catch (IOException unreadable) {
            return List.of();
        }
    }
}
