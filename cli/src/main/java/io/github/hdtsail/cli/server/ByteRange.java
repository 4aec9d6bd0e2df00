package io.github.hdtsail.cli.server;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A part of a file, from {@code start} up to but not including {@code end}. */
record ByteRange(long start, long end) {
    private static final Pattern SINGLE = Pattern.compile("bytes=(?:(\\d+)-(\\d+)?|-(\\d+))", Pattern.CASE_INSENSITIVE);

    /**
     * Reads a Range header. The range is empty if the file has none of the bytes asked for.
     *
     * @return null unless the header is one well-formed range of bytes; HTTP lets a server ignore any other
     */
    static @Nullable ByteRange parse(String header, long size) {
        Matcher range = SINGLE.matcher(header.strip());
        if (!range.matches()) {
            return null;
        }
        if (range.group(1) == null) {
            return new ByteRange(size - atMost(range.group(3), size), size);
        }
        long start = atMost(range.group(1), Long.MAX_VALUE);
        long last = range.group(2) == null ? Long.MAX_VALUE : atMost(range.group(2), Long.MAX_VALUE);
        return last < start ? null : new ByteRange(Math.min(start, size), Math.min(last, size - 1) + 1);
    }

    long length() {
        return end - start;
    }

    private static long atMost(String digits, long limit) {
        return new BigInteger(digits).min(BigInteger.valueOf(limit)).longValueExact();
    }
}
