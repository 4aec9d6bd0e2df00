package io.github.hdtsail.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The user's folder for what is derived from a file and cannot lie beside it. Each source file, and each set of files
 * that is merged, has a {@link CacheEntry} there. The folder may hold other things too, which are left alone.
 */
@InternalUseOnly
public final class Cache {
    private static final Logger LOG = LoggerFactory.getLogger(Cache.class);
    private static final int MAX_NAME_LENGTH = 60;
    private static final int DIGEST_BYTES = 16;
    private static final String ENTRY_SUFFIX = ".hdtsail";

    private final Path directory;

    public Cache(Path directory) {
        this.directory = directory;
    }

    /** Returns the system property {@code hdtsail.cache}, or else the platform's place for a user's caches. */
    public static Path defaultDirectory() {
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

    Path directory() {
        return directory;
    }

    /**
     * Returns the entries, by name.
     *
     * @throws IOException also if the folder is not private to the user
     */
    public List<CacheEntry> entries() throws IOException {
        if (Files.notExists(directory)) {
            return List.of();
        }
        PrivateFolder.require(directory);
        Pattern name = Pattern.compile("[\\w.-]+-[0-9a-f]{" + 2 * DIGEST_BYTES + "}" + Pattern.quote(ENTRY_SUFFIX));
        try (Stream<Path> children = Files.list(directory)) {
            return children.filter(child ->
                            name.matcher(String.valueOf(child.getFileName())).matches())
                    .sorted()
                    .map(folder -> new CacheEntry(this, folder, List.of()))
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Returns the entry of a file, which may not exist yet. All paths that lead to one file have the same entry. */
    CacheEntry entry(Path source) {
        Path real = real(source);
        return entry(String.valueOf(real.getFileName()), real.toUri().toString(), List.of(real));
    }

    /** Returns the entry for what is merged from files. The identity tells this set from all others. */
    CacheEntry unionEntry(String identity, List<Path> members) {
        return entry(
                "union", "union " + identity, members.stream().map(Cache::real).toList());
    }

    private CacheEntry entry(String label, String identity, List<Path> sources) {
        String name =
                label.substring(0, Math.min(label.length(), MAX_NAME_LENGTH)).replaceAll("^[.-]|[^\\w.-]", "_");
        return new CacheEntry(this, directory.resolve(name + "-" + digest(identity) + ENTRY_SUFFIX), sources);
    }

    /** Deletes the entries that can serve nobody any more, and the leftovers in the others. Busy ones are skipped. */
    void prune() throws IOException {
        for (CacheEntry entry : entries()) {
            try {
                entry.prune();
            } catch (IOException e) {
                LOG.debug("Cannot prune {}", entry.folder(), e);
            }
        }
    }

    /** Returns a path without links, or just an absolute one if it leads nowhere. */
    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath();
        }
    }

    /** Returns half of a text's SHA-256, in hexadecimal. */
    static String digest(String text) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
            return HexFormat.of().formatHex(hash, 0, DIGEST_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
