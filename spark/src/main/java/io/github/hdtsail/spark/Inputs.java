package io.github.hdtsail.spark;

import io.github.hdtsail.build.Folders;
import io.github.hdtsail.build.LineInput;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** The input files, in the order in which {@code hdt build} reads them. */
record Inputs(Storage storage, List<FileStatus> files) {
    /** Takes files, folders and Hadoop's patterns, such as {@code part-*.nt.gz}. */
    static Inputs find(List<String> arguments, Storage storage) throws IOException {
        List<FileStatus> files = new ArrayList<>();
        for (String argument : arguments) {
            Path path = new Path(argument);
            FileSystem system = storage.of(path);
            FileStatus[] matches =
                    system.exists(path) ? new FileStatus[] {system.getFileStatus(path)} : system.globStatus(path);
            if (matches == null || matches.length == 0) {
                throw new FileNotFoundException(argument + ": no such file");
            }
            List<FileStatus> found = new ArrayList<>();
            for (FileStatus match : matches) {
                addFiles(system, match, found);
            }
            if (found.isEmpty()) {
                throw new FileNotFoundException(argument + ": the folder has no files to read");
            }
            found.sort(Comparator.comparing(file -> file.getPath().toString()));
            files.addAll(found);
        }
        files.forEach(file -> LineInput.checkName(Storage.name(file.getPath())));
        return new Inputs(storage, files);
    }

    private static void addFiles(FileSystem system, FileStatus entry, List<FileStatus> files) throws IOException {
        if (!entry.isDirectory()) {
            files.add(entry);
            return;
        }
        for (FileStatus child : system.listStatus(entry.getPath(), path -> Folders.isInput(path.getName()))) {
            addFiles(system, child, files);
        }
    }

    long bytes() {
        return files.stream().mapToLong(FileStatus::getLen).sum();
    }

    boolean contains(Path file) {
        return files.stream().anyMatch(input -> input.getPath().equals(file));
    }

    /** Cuts plain files into splits of that many bytes. A compressed one, or one in UTF-16, is a single split. */
    List<Split> splits(long size) throws IOException {
        List<Split> splits = new ArrayList<>();
        for (int input = 0; input < files.size(); input++) {
            FileStatus file = files.get(input);
            URI uri = file.getPath().toUri();
            long start = 0;
            if (file.getLen() > size && isSplittable(file.getPath())) {
                for (; start + size < file.getLen(); start += size) {
                    splits.add(new Split(input, uri, start, start + size));
                }
            }
            splits.add(new Split(input, uri, start, Long.MAX_VALUE));
        }
        return splits;
    }

    private boolean isSplittable(Path file) throws IOException {
        try (InputStream in = storage.open(file.toUri(), 0)) {
            return LineInput.isSplittable(in, Storage.name(file));
        }
    }
}
