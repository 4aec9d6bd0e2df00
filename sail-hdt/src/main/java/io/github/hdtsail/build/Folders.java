package io.github.hdtsail.build;

import io.github.hdtsail.format.HDTException;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/** Lists the inputs in a folder. */
@InternalUseOnly
public final class Folders {
    /** Hidden files, and the side indexes of ours and of other tools. */
    private static final Pattern NO_INPUT = Pattern.compile(
            "(?is)\\..*|.*\\.(foq|k2)(\\.lock)?|.*\\.hdt\\.index(\\.v[\\d-]+)?|.*\\.hdt\\.[sop]{3}\\.idx");

    private Folders() {}

    /** Returns the path itself, or the files in and below that folder in the same order on every system. */
    static List<Path> expand(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        List<Path> files = new ArrayList<>();
        try {
            Files.walkFileTree(
                    path, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                            return folder.equals(path) || isInput(folder)
                                    ? FileVisitResult.CONTINUE
                                    : FileVisitResult.SKIP_SUBTREE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (isInput(file)) {
                                files.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            throw HDTException.of(path, "cannot list", e);
        }
        if (files.isEmpty()) {
            throw new InvalidInputException(path.toString(), "the folder has no files to read");
        }
        files.sort(Comparator.comparing(file -> file.toString().replace('\\', '/')));
        return files;
    }

    private static boolean isInput(Path path) {
        return isInput(String.valueOf(path.getFileName()));
    }

    /** Tells whether a file or folder of this name is read when the folder that holds it is an input. */
    public static boolean isInput(String name) {
        return !NO_INPUT.matcher(name).matches();
    }
}
