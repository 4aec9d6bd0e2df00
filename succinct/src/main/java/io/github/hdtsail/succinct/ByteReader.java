package io.github.hdtsail.succinct;

/** Walks a {@link ByteSource} from its start, to read back what a {@link ByteSink} wrote. For one thread. */
public final class ByteReader {
    private final ByteSource source;
    private long position;

    public ByteReader(ByteSource source) {
        this.source = source;
    }

    /** Returns the number of bytes not yet read. */
    public long remaining() {
        return source.size() - position;
    }

    /** Reads eight bytes. */
    public long readLong() {
        return source.getLong(advance(Long.BYTES));
    }

    /**
     * Reads eight bytes that must hold a value from 0 to {@code max}.
     *
     * @param what names the value in the error
     * @throws MalformedBytesException if they do not
     */
    public long readBounded(long max, String what) {
        long value = readLong();
        if (value < 0 || value > max) {
            throw new MalformedBytesException(what + " is " + value + ", expected 0 to " + max, position - Long.BYTES);
        }
        return value;
    }

    /**
     * Checks a size that has been read against what it must be.
     *
     * @param what names the size in the error
     * @throws MalformedBytesException if they differ
     */
    public void expect(long actual, long expected, String what) {
        if (actual != expected) {
            throw malformed(what + " is " + actual + ", expected " + expected);
        }
    }

    /** Returns the exception for a problem with what has just been read. */
    public MalformedBytesException malformed(String problem) {
        return new MalformedBytesException(problem, position);
    }

    /** Returns a view of the next {@code length} bytes, and steps over them. */
    public ByteSource slice(long length) {
        return source.slice(advance(length), length);
    }

    private long advance(long length) {
        if (length < 0 || length > remaining()) {
            throw new MalformedBytesException(length + " bytes needed, " + remaining() + " left", position);
        }
        position += length;
        return position - length;
    }
}
