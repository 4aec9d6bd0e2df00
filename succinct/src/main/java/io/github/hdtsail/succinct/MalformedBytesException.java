package io.github.hdtsail.succinct;

/** The bytes given to a structure's {@code read} are not what its writer writes. */
public final class MalformedBytesException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    MalformedBytesException(String problem, long offset) {
        super("at byte " + offset + ": " + problem);
    }
}
