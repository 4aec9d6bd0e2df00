package io.github.hdtsail.benchmarks.scale;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.List;
import java.util.zip.CRC32;

/** Counts the lines written to it and adds up their checksums, so that their order does not matter. */
final class LineDigest extends OutputStream {
    private final CRC32 line = new CRC32();
    private long lines;
    private long sum;

    record Value(long lines, long sum) {}

    static Value of(List<String> lines) {
        LineDigest digest = new LineDigest();
        for (String text : lines) {
            byte[] bytes = (text + "\n").getBytes(UTF_8);
            digest.write(bytes, 0, bytes.length);
        }
        return digest.value();
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        int start = offset;
        for (int i = offset; i < offset + length; i++) {
            if (bytes[i] == '\n') {
                line.update(bytes, start, i - start);
                sum += line.getValue();
                lines++;
                line.reset();
                start = i + 1;
            }
        }
        line.update(bytes, start, offset + length - start);
    }

    /** Returns the digest, which an unfinished last line changes too. */
    Value value() {
        return new Value(lines, sum + line.getValue());
    }
}
