package io.github.hdtsail.index;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.zip.CRC32C;

/**
 * The user's folder for what is derived from a file and cannot lie beside it. Each source file has an <i>entry</i>: a
 * folder that only its owner can read, with the source's path in a file named {@code source}.
 */
final class Cache {
    private static final String SOURCE = "source";
    private static final int MAX_NAME_LENGTH = 60;

    private final Path directory;

    Cache(Path directory) {
        this.directory = directory;
    }

    /** Returns the system property {@code hdtsail.cache}, or else the platform's place for a user's caches. */
    static Path defaultDirectory() {
        String configured = System.getProperty("hdtsail.cache", "");
        if (!configured.isEmpty()) {
            return Path.of(configured);
        }
        for (String variable : new String[] {"XDG_CACHE_HOME", "LOCALAPPDATA"}) {
            String folder = System.getenv(variable);
            if (folder != null && !folder.isEmpty()) {
                return Path.of(folder, "hdtsail");
            }
        }
        return Path.of(System.getProperty("user.home"), ".cache", "hdtsail");
    }

    /** Returns the folder of a source's entry, which may not exist. */
    Path entry(Path source) {
        CRC32C hash = new CRC32C();
        hash.update(absolute(source).getBytes(StandardCharsets.UTF_8));
        String name = String.valueOf(source.getFileName()).replaceAll("[^\\w.-]", "_");
        return directory.resolve(
                name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH)) + "-" + Long.toHexString(hash.getValue()));
    }

    /** Creates a source's entry if need be, and returns its folder. */
    Path create(Path source) throws IOException {
        Path entry = entry(source);
        if (entry.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectories(
                    entry, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectories(entry);
        }
        if (!Files.exists(entry.resolve(SOURCE))) {
            Files.writeString(entry.resolve(SOURCE), absolute(source));
        }
        return entry;
    }

    /** Deletes the files of one kind in a source's entry, before a new one is made. */
    void deleteOutdated(Path source, String prefix) throws IOException {
        try (DirectoryStream<Path> outdated = Files.newDirectoryStream(create(source), prefix + "*.{hdt,foq,k2}")) {
            for (Path file : outdated) {
                Files.deleteIfExists(file);
            }
        }
    }

    private static String absolute(Path source) {
        return source.toAbsolutePath().normalize().toString();
    }
}
