package io.github.hdtsail.spark;

import io.github.hdtsail.format.BulkInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URI;
import org.apache.hadoop.fs.Path;

/**
 * The lines of a file that start from {@code start} up to {@code end}. A line starts only after an LF here, so lines
 * that end in CR alone stay together.
 *
 * @param input the file's number, which keeps its blank nodes apart
 * @param end {@link Long#MAX_VALUE} in a file's last split
 */
record Split(int input, URI file, long start, long end) implements Serializable {
    String name() {
        return Storage.name(new Path(file));
    }

    /** Opens the lines. A failure to read them is unchecked, which tells it from bad input: it is worth a retry. */
    InputStream open(Storage storage) throws IOException {
        long position = Math.max(0, start - 1);
        return new Lines(new BufferedInputStream(storage.open(file, position)), position);
    }

    private final class Lines extends BulkInputStream {
        private final InputStream in;
        private long position;
        private boolean started = start == 0;
        private boolean ended;

        Lines(InputStream in, long position) {
            this.in = in;
            this.position = position;
        }

        @Override
        public int read(byte[] target, int offset, int length) {
            try {
                while (!started && !ended) {
                    int skipped = in.read();
                    started = skipped == '\n';
                    ended = skipped < 0 || ++position >= end;
                }
                int count = ended ? -1 : in.read(target, offset, length);
                return count < 0 ? -1 : throughLastLine(target, offset, count);
            } catch (IOException e) {
                throw new UncheckedIOException(name() + ": cannot read: " + e.getMessage(), e);
            }
        }

        private int throughLastLine(byte[] bytes, int offset, int count) {
            for (long i = Math.max(0, end - 1 - position); i < count; i++) {
                if (bytes[offset + (int) i] == '\n') {
                    ended = true;
                    return (int) i + 1;
                }
            }
            position += count;
            return count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
