package io.github.hdtsail.build;

import io.github.hdtsail.format.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;

/**
 * Gives Rio's parsers their characters. It refuses what is not UTF-8, counts lines with any kind of line end, and shows
 * each character to a guard first.
 */
class StrictReader extends Reader {
    private static final int MAX_SEQUENCE = 4;
    private static final int BUFFER_SIZE = 1 << 13;

    private final InputStream in;
    private final String name;
    private final Guard guard;
    private final byte[] buffer = new byte[BUFFER_SIZE + MAX_SEQUENCE];
    private int position;
    private int limit;
    private boolean ended;
    private char pendingLowSurrogate;
    private int previous;
    private long line = 1;

    /** Sees each character before the parser does. */
    @FunctionalInterface
    interface Guard {
        void accept(int codePoint) throws BadStatement;
    }

    StrictReader(InputStream in, String name, Guard guard) {
        this.in = in;
        this.name = name;
        this.guard = guard;
    }

    /** Returns the line of the last character read. */
    long line() {
        return line;
    }

    @Override
    public int read() throws IOException {
        if (pendingLowSurrogate != 0) {
            char low = pendingLowSurrogate;
            pendingLowSurrogate = 0;
            return low;
        }
        int codePoint = readCodePoint();
        if (codePoint < Character.MIN_SUPPLEMENTARY_CODE_POINT) {
            return codePoint;
        }
        pendingLowSurrogate = Character.lowSurrogate(codePoint);
        return Character.highSurrogate(codePoint);
    }

    /** Returns the next character, or -1 at the end. */
    int readCodePoint() throws IOException {
        if (limit - position < MAX_SEQUENCE && !ended) {
            fill();
        }
        if (position == limit) {
            return -1;
        }
        if (previous == '\n' || (previous == '\r' && buffer[position] != '\n')) {
            line++;
        }
        try {
            previous = StrictUtf8.decode(buffer, position);
            guard.accept(previous);
        } catch (BadStatement e) {
            throw new InvalidInputException(name, line, e.problem());
        }
        position += Utf8.length(previous);
        return previous;
    }

    private void fill() throws IOException {
        int kept = limit - position;
        System.arraycopy(buffer, position, buffer, 0, kept);
        position = 0;
        limit = kept + in.readNBytes(buffer, kept, BUFFER_SIZE - kept);
        ended = limit < BUFFER_SIZE;
        Arrays.fill(buffer, limit, limit + MAX_SEQUENCE, (byte) 0);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        for (int count = 0; count < length; count++) {
            int c = read();
            if (c < 0) {
                return count == 0 ? -1 : count;
            }
            target[offset + count] = (char) c;
        }
        return length;
    }

    /** Leaves the stream to its owner. */
    @Override
    public void close() {}
}
