package io.github.hdtsail.index;

import io.github.hdtsail.succinct.ByteSource;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.LongFunction;

/** A stream that keeps nothing, and fails unless exactly the given bytes are written before {@link #finish()}. */
final class ExpectedBytes extends OutputStream {
    private final ByteSource expected;
    private final LongFunction<RuntimeException> failureAt;
    private byte[] buffer = new byte[0];
    private long position;

    ExpectedBytes(ByteSource expected, LongFunction<RuntimeException> failureAt) {
        this.expected = expected;
        this.failureAt = failureAt;
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        int available = (int) Math.min(length, expected.size() - position);
        buffer = buffer.length < available ? new byte[available] : buffer;
        expected.copyTo(position, buffer, 0, available);
        int mismatch = Arrays.mismatch(buffer, 0, available, bytes, offset, offset + length);
        if (mismatch >= 0) {
            throw failureAt.apply(position + mismatch);
        }
        position += length;
    }

    void finish() {
        if (position < expected.size()) {
            throw failureAt.apply(position);
        }
    }
}
