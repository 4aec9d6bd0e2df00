package io.github.hdtsail.build;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * Files in which a label means the same blank node: the shards of a {@link Manifest}, or any other file alone.
 *
 * @param name the manifest, or the one file
 */
@InternalUseOnly
public record FileGroup(Path name, List<Path> files) {
    public static FileGroup of(Path file) {
        return new FileGroup(file, Manifest.isManifest(file) ? Manifest.readShards(file) : List.of(file));
    }

    /** Returns the groups of some files, without the files that a manifest among them lists. */
    public static List<FileGroup> of(List<Path> files) {
        List<FileGroup> groups = files.stream().map(FileGroup::of).toList();
        Set<Path> shards = new HashSet<>();
        groups.stream()
                .filter(FileGroup::isSharded)
                .forEach(group -> group.files.forEach(shard -> shards.add(absolute(shard))));
        return groups.stream()
                .filter(group -> !shards.contains(absolute(group.name)))
                .toList();
    }

    private static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    public boolean isSharded() {
        return !files.equals(List.of(name));
    }
}
