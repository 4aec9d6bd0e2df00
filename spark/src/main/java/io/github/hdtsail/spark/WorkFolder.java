package io.github.hdtsail.spark;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** A hidden folder beside the output. It holds the tasks' pieces, and the output itself until that is whole. */
record WorkFolder(Storage storage, URI folder) implements Serializable, Closeable {
    static WorkFolder beside(Path output, Storage storage) throws IOException {
        FileSystem system = storage.of(output);
        Path folder = new Path(output.getParent(), "." + UUID.randomUUID() + ".hdtsail-work");
        if (!system.mkdirs(folder)) {
            throw new IOException(Storage.name(output) + ": cannot write in its folder");
        }
        // Hadoop's shutdown hook then clears up after a signal. It knows only the systems that it hands out.
        folder.getFileSystem(system.getConf()).deleteOnExit(folder);
        return new WorkFolder(storage, folder.toUri());
    }

    Path resolve(String name) {
        return new Path(new Path(folder), name);
    }

    private Path output(int number) {
        return resolve("new-" + number);
    }

    /** Creates what will be the output with that number. */
    OutputStream createOutput(int number) throws IOException {
        Path file = output(number);
        return storage.of(file).create(file, false);
    }

    long outputSize(int number) throws IOException {
        Path file = output(number);
        return storage.of(file).getFileStatus(file).getLen();
    }

    /**
     * Gives the outputs their names, in order. Older files of those names go first, in reverse, so the last never stands
     * beside those of another build. The retired files go with them. A failure puts them back.
     */
    void publish(List<Path> names, List<Path> retired) throws IOException {
        FileSystem system = storage.of(new Path(folder));
        Deque<Move> done = new ArrayDeque<>();
        List<Path> older = Stream.concat(retired.stream(), names.stream()).toList();
        try {
            for (int i = older.size() - 1; i >= 0; i--) {
                if (system.exists(older.get(i))) {
                    done.push(new Move(older.get(i), resolve("old-" + i)).run(system));
                }
            }
            for (int i = 0; i < names.size(); i++) {
                done.push(new Move(output(i), names.get(i)).run(system));
            }
        } catch (IOException | RuntimeException e) {
            undo(done, system, e);
            throw e;
        }
    }

    private void undo(Deque<Move> done, FileSystem system, Exception failure) throws IOException {
        try {
            for (Move move : done) {
                new Move(move.to(), move.from()).run(system);
            }
        } catch (IOException e) {
            Path kept = new Path(folder).suffix("-kept");
            new Move(new Path(folder), kept).run(system);
            throw new IOException(failure.getMessage() + "; the older output is in " + Storage.name(kept), e);
        }
    }

    @Override
    public void close() throws IOException {
        Path path = new Path(folder);
        storage.of(path).delete(path, true);
    }

    private record Move(Path from, Path to) {
        Move run(FileSystem system) throws IOException {
            if (!system.rename(from, to)) {
                throw new IOException(Storage.name(from) + ": cannot rename it to " + Storage.name(to));
            }
            return this;
        }
    }
}
