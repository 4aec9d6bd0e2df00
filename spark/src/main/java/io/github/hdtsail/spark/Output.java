package io.github.hdtsail.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hdtsail.build.HDTBuilderOptions;
import io.github.hdtsail.build.Manifest;
import io.github.hdtsail.format.Compression;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The files that a build writes: the one that was named, or in its place shards and their manifest.
 *
 * @param shards 0 for a single file
 */
record Output(Path named, int shards) {
    Compression compression() {
        return Compression.ofName(named.getName());
    }

    /** Returns the HDT files, followed by the manifest if there is one. */
    List<Path> files() {
        if (shards == 0) {
            return List.of(named);
        }
        return Stream.concat(IntStream.range(0, shards).mapToObj(this::shard), Stream.of(sibling(Manifest.EXTENSION)))
                .toList();
    }

    private Path shard(int number) {
        String plain = compression().withoutExtension(named.getName());
        return sibling("-" + number + ".hdt" + named.getName().substring(plain.length()));
    }

    private Path sibling(String ending) {
        String stem = compression().withoutExtension(named.getName()).replaceFirst("(?i)\\.hdt$", "");
        // The colon of a bare name would be taken for that of a scheme.
        return new Path(named.getParent(), "./" + stem + ending);
    }

    /** Returns the further shards of the manifest that is replaced. Left in the folder, they would pass for data. */
    private List<Path> surplusShards(FileSystem system) throws IOException {
        if (shards == 0 || !system.exists(entry())) {
            return List.of();
        }
        try (InputStream in = system.open(entry())) {
            String older = new String(in.readNBytes(Manifest.MAX_LENGTH), UTF_8);
            return IntStream.iterate(shards, number -> number + 1)
                    .mapToObj(this::shard)
                    .takeWhile(shard -> Manifest.lists(older, shard.getName()))
                    .toList();
        }
    }

    /** Returns the file to open. */
    Path entry() {
        List<Path> files = files();
        return files.get(files.size() - 1);
    }

    /** Refuses, before any work, what cannot or must not be replaced. */
    void check(Inputs inputs) throws IOException {
        FileSystem system = inputs.storage().of(named);
        for (Path file : named.isRoot() ? List.of(named) : files()) {
            if (inputs.contains(file)) {
                throw new IOException(Storage.name(file) + ": the output would replace an input");
            }
            if (system.exists(file) && system.getFileStatus(file).isDirectory()) {
                throw new IOException(Storage.name(file) + ": cannot write: this is a folder");
            }
        }
    }

    /** Writes the files, which get their names only when all are whole, and returns the size of the HDT files. */
    long write(List<ShardPieces> contents, HDTBuilderOptions options, WorkFolder work) throws IOException {
        List<Path> files = files();
        List<Manifest.Shard> written = new ArrayList<>();
        for (int i = 0; i < contents.size(); i++) {
            try (OutputStream file = work.createOutput(i);
                    OutputStream out = compression().compress(file)) {
                contents.get(i).write(options, out);
            }
            written.add(new Manifest.Shard(
                    files.get(i).getName(), contents.get(i).totals().triples(), work.outputSize(i)));
        }
        if (shards > 0) {
            try (OutputStream out = work.createOutput(shards)) {
                out.write(Manifest.text(written).getBytes(UTF_8));
            }
        }
        work.publish(files, surplusShards(work.storage().of(named)));
        return written.stream().mapToLong(Manifest.Shard::bytes).sum();
    }
}
