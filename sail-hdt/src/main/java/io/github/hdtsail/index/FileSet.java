package io.github.hdtsail.index;

import io.github.hdtsail.build.RegularCopy;
import io.github.hdtsail.format.CorruptHDTException;
import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.UnsupportedHDTException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Values;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The files that make up one data set. A single one is opened in place. Several are merged into the cache, once for each
 * state of the set, so that the query path only ever sees one file.
 */
public final class FileSet {
    private static final Logger LOG = LoggerFactory.getLogger(FileSet.class);

    private final List<Path> named;
    private final List<Path> members;
    private final boolean asGraphs;
    private final IndexSettings settings;

    /**
     * Lists the files. A folder stands for the HDT files directly in it, and a file that is named twice counts once.
     *
     * @param asGraphs whether each file's default graph becomes a graph named by the file's URI
     */
    public FileSet(List<Path> filesAndFolders, boolean asGraphs, IndexSettings settings) {
        named = filesAndFolders;
        this.asGraphs = asGraphs;
        this.settings = settings;
        TreeMap<Path, Path> byRealPath = new TreeMap<>();
        for (Path path : filesAndFolders) {
            try {
                for (Path file : Files.isDirectory(path) ? list(path) : List.of(path)) {
                    byRealPath.putIfAbsent(Files.isRegularFile(file) ? file.toRealPath() : file, file);
                }
            } catch (IOException e) {
                throw HDTException.of(path, "cannot open", e);
            }
        }
        members = List.copyOf(byRealPath.values());
    }

    private static List<Path> list(Path folder) throws IOException {
        Pattern hdtName = Pattern.compile("(?is)[^.].*\\.hdt(\\.(gz|bz2|xz|zst))?");
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(entry ->
                            hdtName.matcher(String.valueOf(entry.getFileName())).matches())
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new HDTException(folder, "this is a folder, and it holds no file named *.hdt");
            }
            return files;
        }
    }

    /** Returns the files, with folders replaced by what they hold. */
    public List<Path> members() {
        return members;
    }

    /** Returns the statements of the files' headers, with the blank nodes of different files apart. */
    public Model header() {
        Model all = new LinkedHashModel();
        for (int i = 0; i < members.size(); i++) {
            String scope = members.size() == 1 ? "" : "i" + i + "_";
            for (Statement statement :
                    HDTStore.readHeader(members.get(i), settings).model()) {
                all.add(
                        (Resource) scoped(statement.getSubject(), scope),
                        statement.getPredicate(),
                        scoped(statement.getObject(), scope));
            }
        }
        return all;
    }

    private static Value scoped(Value value, String scope) {
        return value instanceof BNode node ? Values.bnode(scope + node.getID()) : value;
    }

    /** Opens the data set. */
    public HDTStore open() {
        if (members.size() == 1 && !asGraphs) {
            return HDTStore.open(members.get(0), settings);
        }
        Cache cache = new Cache(settings.cacheDirectory());
        Path source = named.stream().sorted().findFirst().orElseThrow();
        String prefix = "union-" + hash(asGraphs + absolute(named).toString()) + "-";
        Path union = cache.entry(source).resolve(prefix + hash(state()) + ".hdt");
        try {
            if (Files.exists(union)) {
                try {
                    return openUnion(union);
                } catch (CorruptHDTException | UnsupportedHDTException e) {
                    LOG.warn("Merging again, since the merged copy is damaged: {}", e.getMessage());
                    Files.deleteIfExists(union);
                }
            }
            cache.create(source);
            BuildLock lock = new BuildLock(union);
            try (lock) {
                if (!Files.exists(union)) {
                    cache.deleteOutdated(source, prefix);
                    merge(union);
                }
            }
            return openUnion(union);
        } catch (IOException e) {
            throw HDTException.of(source, "cannot merge the files into the cache", e);
        }
    }

    private HDTStore openUnion(Path union) {
        return HDTStore.open(union, settings.withIndexDirectory(null));
    }

    private void merge(Path union) throws IOException {
        LOG.info("Merging {} files into {}, once", members.size(), union);
        try (RegularCopy copy = new RegularCopy(union, settings.progress())) {
            for (Path member : members) {
                try (HDTFile file = HDTStore.openFile(member, settings)) {
                    copy.add(file, asGraphs);
                }
            }
            copy.write();
        }
    }

    private String state() {
        List<Long> revisions = new ArrayList<>();
        for (Path member : members) {
            try (HDTFile file = HDTStore.openFile(member, settings)) {
                revisions.add(file.revision());
            }
        }
        return absolute(members) + revisions.toString();
    }

    private static List<Path> absolute(List<Path> paths) {
        return paths.stream()
                .map(path -> path.toAbsolutePath().normalize())
                .sorted()
                .toList();
    }

    private static String hash(String text) {
        return Long.toHexString(
                UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).getMostSignificantBits());
    }
}
