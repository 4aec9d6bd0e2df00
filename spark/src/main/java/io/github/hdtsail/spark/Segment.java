package io.github.hdtsail.spark;

import io.github.hdtsail.succinct.ByteSink;
import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.PackedInts;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;

/** Bytes that a task has written, and the driver streams into the output. */
record Segment(URI file, long offset, long length) implements Serializable {
    private static final int BUFFER_SIZE = 1 << 16;

    /** A multiple of 8, so that each read of packed entries ends with a byte. */
    private static final int ENTRIES_PER_READ = 1 << 13;

    interface EntryVisitor {
        void visit(long value) throws IOException;
    }

    Segment skip(long count) {
        return new Segment(file, offset + count, length - count);
    }

    /** Opens a stream that starts with the segment, and may go on after it. */
    DataInputStream open(Storage storage) throws IOException {
        return new DataInputStream(new BufferedInputStream(storage.open(file, offset), BUFFER_SIZE));
    }

    void copyTo(ByteSink out, Storage storage) throws IOException {
        byte[] buffer = new byte[BUFFER_SIZE];
        try (DataInputStream in = open(storage)) {
            for (long left = length; left > 0; left -= buffer.length) {
                int count = (int) Math.min(left, buffer.length);
                in.readFully(buffer, 0, count);
                out.write(buffer, 0, count);
            }
        }
    }

    /** Visits the first entries of a packed array. */
    void forEachEntry(long count, int width, Storage storage, EntryVisitor visitor) throws IOException {
        long[] values = new long[ENTRIES_PER_READ];
        try (DataInputStream in = open(storage)) {
            for (long left = count; left > 0; left -= values.length) {
                int size = (int) Math.min(left, values.length);
                byte[] packed = new byte[(int) PackedInts.byteCount(size, width)];
                in.readFully(packed);
                new PackedInts(ByteSource.of(packed), size, width).get(0, values, 0, size);
                for (int i = 0; i < size; i++) {
                    visitor.visit(values[i]);
                }
            }
        }
    }
}
