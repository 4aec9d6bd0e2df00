package io.github.hdtsail.spark;

import io.github.hdtsail.succinct.ByteSink;
import io.github.hdtsail.succinct.ByteSource;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;

/**
 * The file of one attempt at a task. The driver knows only of the segments that a successful attempt returns, so one that
 * fails, or runs twice, changes nothing.
 */
final class TaskFile implements Closeable {
    private final URI file;
    private final OutputStream stream;
    private final ByteSink out;
    private long segmentStart;

    TaskFile(WorkFolder work) throws IOException {
        Path path = work.resolve("task-" + TaskContext.get().taskAttemptId());
        file = path.toUri();
        stream = work.storage().of(path).create(path, false);
        out = new ByteSink(stream);
    }

    /** Returns the executor's folder for what a task must finish before it can write it. */
    static java.nio.file.Path scratch() {
        return java.nio.file.Path.of(System.getProperty("java.io.tmpdir"));
    }

    ByteSink out() {
        return out;
    }

    /** Returns what was written since the last segment. */
    Segment endSegment() {
        Segment segment = new Segment(file, segmentStart, out.position() - segmentStart);
        segmentStart = out.position();
        return segment;
    }

    Segment write(ByteSource bytes) throws IOException {
        out.write(bytes);
        return endSegment();
    }

    @Override
    public void close() throws IOException {
        try (stream) {
            out.flush();
        }
    }
}
