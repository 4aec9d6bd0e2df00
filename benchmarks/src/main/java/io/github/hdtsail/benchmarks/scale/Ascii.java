package io.github.hdtsail.benchmarks.scale;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** A growing buffer of ASCII text that can be written without being encoded. */
final class Ascii {
    private byte[] bytes = new byte[128];
    private int length;

    int length() {
        return length;
    }

    Ascii append(String text) {
        reserve(text.length());
        for (int i = 0; i < text.length(); i++) {
            bytes[length + i] = (byte) text.charAt(i);
        }
        length += text.length();
        return this;
    }

    /** Appends {@code count} characters of an alphabet of 32, one for every five bits from the lowest on. */
    Ascii append(long bits, int count, String alphabet) {
        reserve(count);
        for (int i = 0; i < count; i++) {
            bytes[length + i] = (byte) alphabet.charAt((int) (bits >>> (5 * i)) & 31);
        }
        length += count;
        return this;
    }

    private void reserve(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }

    /** Writes the text, and empties the buffer. */
    void drainTo(OutputStream out) throws IOException {
        out.write(bytes, 0, length);
        length = 0;
    }

    @Override
    public String toString() {
        return new String(bytes, 0, length, US_ASCII);
    }
}
