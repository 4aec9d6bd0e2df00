package io.github.hdtsail.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.spark.TaskContext;

/** The local file system under the scheme {@code flaky}, where operations fail on request. */
public final class FlakyFileSystem extends RawLocalFileSystem {
    /** How many attempts of each task fail: in reading the input, or halfway through writing a piece. */
    static volatile int failingAttempts;

    /** The name that nothing new can be given. */
    static volatile String refusedName = "";

    static final AtomicInteger FAILURES = new AtomicInteger();

    @Override
    public URI getUri() {
        return URI.create("flaky:///");
    }

    private static boolean fails() {
        TaskContext task = TaskContext.get();
        return task != null && task.attemptNumber() < failingAttempts && FAILURES.incrementAndGet() > 0;
    }

    @Override
    public FSDataInputStream open(Path file, int bufferSize) throws IOException {
        if (fails()) {
            throw new IOException("injected");
        }
        return super.open(file, bufferSize);
    }

    @Override
    protected OutputStream createOutputStreamWithMode(Path file, boolean append, FsPermission permission)
            throws IOException {
        OutputStream out = super.createOutputStreamWithMode(file, append, permission);
        if (fails()) {
            try (out) {
                out.write(new byte[] {1, 2, 3});
            }
            throw new IOException("injected");
        }
        return out;
    }

    @Override
    public boolean rename(Path from, Path to) throws IOException {
        return !(from.getName().startsWith("new-") && to.getName().equals(refusedName)) && super.rename(from, to);
    }
}
