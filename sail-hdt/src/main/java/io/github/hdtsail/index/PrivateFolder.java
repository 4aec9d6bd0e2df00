package io.github.hdtsail.index;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;

/**
 * Makes and recognises folders that nobody but this process's user can have put files in. Without POSIX permissions, as
 * on Windows, a folder has the rights that it inherits, and those are not checked.
 */
final class PrivateFolder {
    private static final Path PROCESS_STATUS = Path.of("/proc/self/status");

    private PrivateFolder() {}

    /** Creates a folder and its missing parents for the user alone. What exists is left as it is. */
    static void create(Path folder) throws IOException {
        try {
            if (Files.exists(folder)) {
                return;
            }
            if (isPosix(folder)) {
                Files.createDirectories(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } else {
                Files.createDirectories(folder);
            }
        } catch (FileAlreadyExistsException e) {
            if (Files.exists(Path.of(e.getFile()), LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(folder)) {
                throw refusal(Path.of(e.getFile()), "it is not a folder");
            }
        }
    }

    /** Fails, with the reason and the remedy, unless the user owns the folder and nobody else can write to it. */
    static void require(Path folder, LinkOption... links) throws IOException {
        if (isPosix(folder)) {
            requireOf(currentUser(folder), folder, links);
        } else {
            requireFolder(folder, Files.readAttributes(folder, BasicFileAttributes.class, links));
        }
    }

    static void requireOf(UserPrincipal user, Path folder, LinkOption... links) throws IOException {
        PosixFileAttributes attributes = Files.readAttributes(folder, PosixFileAttributes.class, links);
        requireFolder(folder, attributes);
        if (!attributes.owner().equals(user)) {
            throw refusal(
                    folder,
                    "it belongs to another user, " + attributes.owner().getName()
                            + "; choose a cache folder of your own with -Dhdtsail.cache");
        }
        if (attributes.permissions().contains(GROUP_WRITE)
                || attributes.permissions().contains(OTHERS_WRITE)) {
            throw refusal(
                    folder,
                    "other users can write to it; remove it, run 'chmod go-w' on it if you trust what it holds,"
                            + " or choose another cache folder with -Dhdtsail.cache");
        }
    }

    private static void requireFolder(Path folder, BasicFileAttributes attributes) throws FileSystemException {
        if (!attributes.isDirectory()) {
            throw refusal(folder, attributes.isSymbolicLink() ? "it is a link" : "it is not a folder");
        }
    }

    private static FileSystemException refusal(Path folder, String reason) {
        return new FileSystemException(folder.toString(), null, "refused as a cache folder, since " + reason);
    }

    /** A container's or a service's user may have no name, so where Linux tells the number, that is used. */
    private static UserPrincipal currentUser(Path folder) throws IOException {
        String user = System.getProperty("user.name");
        if (Files.isReadable(PROCESS_STATUS)) {
            for (String line : Files.readAllLines(PROCESS_STATUS, ISO_8859_1)) {
                if (line.startsWith("Uid:")) {
                    // The last of the four IDs is the one that owns new files. Java holds it in a signed int.
                    user = Integer.toString(Integer.parseUnsignedInt(line.substring(line.lastIndexOf('\t') + 1)));
                }
            }
        }
        return folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(user);
    }

    private static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
