package io.github.hdtsail.succinct;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;

/** Writes structures to memory, and hands them back unaligned, in tiny chunks and with junk after them. */
final class Written {
    static final Path SCRATCH = Path.of(System.getProperty("java.io.tmpdir"));

    private static final int MISALIGNMENT = 3;

    private Written() {}

    static ByteSource bytes(Content content) throws IOException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        ByteSink out = new ByteSink(stream);
        out.writeLowBytes(-1L, MISALIGNMENT);
        content.writeTo(out);
        long length = out.position() - MISALIGNMENT;
        out.writeLowBytes(0xA5FF5AFFL, (int) length % 5);
        out.flush();
        return ByteSource.of(stream.toByteArray(), 6).slice(MISALIGNMENT, length);
    }

    static ByteReader reader(Content content) throws IOException {
        return new ByteReader(bytes(content));
    }

    static PackedInts packed(long[] values, int width) throws IOException {
        return PackedInts.read(reader(out -> {
            PackedInts.Writer writer = PackedInts.write(out, values.length, width);
            for (long value : values) {
                writer.add(value);
            }
            writer.finish();
        }));
    }

    interface Content {
        void writeTo(ByteSink out) throws IOException;
    }
}
