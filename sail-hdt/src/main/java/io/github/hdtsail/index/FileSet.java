package io.github.hdtsail.index;

import io.github.hdtsail.build.FileGroup;
import io.github.hdtsail.build.Manifest;
import io.github.hdtsail.build.RegularCopy;
import io.github.hdtsail.format.CorruptHDTException;
import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.HDTVerifier;
import io.github.hdtsail.format.UnsupportedHDTException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Values;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The files that make up one data set. A single one is opened in place. Several are merged into the cache, once for each
 * state of the set, so that the query path only ever sees one file.
 */
@InternalUseOnly
public final class FileSet {
    private static final Logger LOG = LoggerFactory.getLogger(FileSet.class);
    private static final String UNION_PREFIX = "union-";

    private final List<Path> named;
    private final List<FileGroup> groups;
    private final List<Path> members;
    private final boolean asGraphs;
    private final IndexSettings settings;

    /**
     * Lists the files. A folder stands for the HDT files and manifests directly in it, a manifest for its shards, and a
     * file that is named twice counts once.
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
        groups = FileGroup.of(List.copyOf(byRealPath.values()));
        members = groups.stream().flatMap(group -> group.files().stream()).toList();
    }

    private static List<Path> list(Path folder) throws IOException {
        Pattern hdtName = Pattern.compile("(?is)[^.].*\\.hdt(\\.(gz|bz2|xz|zst))?");
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(entry ->
                            hdtName.matcher(String.valueOf(entry.getFileName())).matches()
                                    || Manifest.isManifest(entry))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new HDTException(folder, "this is a folder, and it holds no file named *.hdt");
            }
            return files;
        }
    }

    /** Returns the files that a copy of the data set needs: the HDT files, and the manifests of those that are shards. */
    public List<Path> files() {
        return Stream.concat(groups.stream().map(FileGroup::name), members.stream())
                .distinct()
                .toList();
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

    private boolean isOneFile() {
        return members.size() == 1 && !asGraphs;
    }

    /** Opens the data set with a new side index. */
    public HDTStore reindex() {
        if (isOneFile()) {
            return HDTStore.reindex(members.get(0), settings);
        }
        try (HDTStore union = open()) {
            return HDTStore.reindex(union.path(), settings.withIndexDirectory(null));
        }
    }

    /** Opens the data set. */
    public HDTStore open() {
        if (isOneFile()) {
            return HDTStore.open(members.get(0), settings);
        }
        CacheEntry entry = new Cache(settings.cacheDirectory()).unionEntry(identity(), members);
        String name = UNION_PREFIX + Cache.digest(state()) + ".hdt";
        try {
            HDTStore store = tryOpen(entry.find(name), false);
            return store != null ? store : mergeOnce(entry, name);
        } catch (IOException e) {
            throw HDTException.of(members.get(0), "cannot merge the files into the cache", e);
        }
    }

    private HDTStore mergeOnce(CacheEntry entry, String name) throws IOException {
        BuildLock lock = entry.lock();
        try (lock) {
            HDTStore mergedMeanwhile = tryOpen(entry.find(name), true);
            if (mergedMeanwhile != null) {
                return mergedMeanwhile;
            }
            Path union = entry.folder().resolve(name);
            entry.deleteOutdated(UNION_PREFIX);
            merge(union);
            return openUnion(union);
        }
    }

    /** Returns null if the union is missing or damaged. Without the lock, it may also vanish while it is opened. */
    private @Nullable HDTStore tryOpen(@Nullable Path union, boolean locked) {
        try {
            return union == null ? null : openUnion(union);
        } catch (CorruptHDTException | UnsupportedHDTException e) {
            if (locked) {
                LOG.warn("Merging again, since the merged copy is damaged: {}", e.getMessage());
            }
            return null;
        } catch (HDTException e) {
            if (!locked && e.getCause() instanceof NoSuchFileException) {
                return null;
            }
            throw e;
        }
    }

    private HDTStore openUnion(Path union) {
        return HDTStore.open(union, settings.withIndexDirectory(null));
    }

    private void merge(Path union) throws IOException {
        LOG.info("Merging {} files into {}, once", members.size(), union);
        try (RegularCopy copy = new RegularCopy(union, settings.progress())) {
            for (FileGroup group : groups) {
                RegularCopy.Input input = copy.newInput(asGraphs ? uri(group.name()) : null);
                for (Path member : group.files()) {
                    try (HDTFile file = HDTStore.openFile(member, settings)) {
                        input.add(file);
                    }
                }
            }
            copy.write();
        }
    }

    /** Tells this set from others, whatever its files hold and whichever files its folders hold. */
    private String identity() {
        return asGraphs + " " + named.stream().map(FileSet::spell).sorted().toList();
    }

    private String state() {
        List<String> revisions = new ArrayList<>();
        for (Path member : members) {
            try (HDTFile file = HDTStore.openFile(member, settings)) {
                if (settings.verifyOnOpen()) {
                    HDTVerifier.inspect(file, SideFile.scratchFor(member), settings.progress());
                }
                revisions.add(spell(member) + " " + file.revision());
            }
        }
        groups.stream()
                .filter(FileGroup::isSharded)
                .forEach(group ->
                        revisions.add(spell(group.name()) + group.files().size()));
        return revisions.toString();
    }

    /** The path as it is given names a graph, and the real one says which file it is. */
    private static String spell(Path path) {
        return uri(path) + " " + Cache.real(path).toUri();
    }

    private static String uri(Path path) {
        return path.toAbsolutePath().normalize().toUri().toString();
    }
}
