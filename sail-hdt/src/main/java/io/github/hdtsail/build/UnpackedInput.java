package io.github.hdtsail.build;

import io.github.hdtsail.format.BulkInputStream;
import io.github.hdtsail.format.Compression;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** The content of a stream that may be compressed. Whatever fails in reading it is an {@link InvalidInputException}. */
final class UnpackedInput implements Closeable {
    /** An archive that unpacks to far more than real text does would be read for hours. */
    private static final long MAX_RATIO = 500;

    private static final long ALWAYS_ALLOWED = 256L << 20;

    private final String name;
    private final Compression compression;
    private final InputStream decoder;
    private final BufferedInputStream content;
    private long storedSize;
    private long unpackedSize;

    /** Starts on a stream, which stays open. {@code onRead} hears how many of its bytes each read takes. */
    UnpackedInput(InputStream in, String name, LongConsumer onRead) throws IOException {
        this.name = name;
        BufferedInputStream stored =
                new BufferedInputStream(new Source(in, name, onRead.andThen(count -> storedSize += count)));
        compression = Compression.detect(stored);
        if (Compression.ofName(name) != Compression.NONE && storedSize == 0) {
            throw new InvalidInputException(name, "the archive is empty, perhaps a failed download");
        }
        try {
            decoder = compression.decompress(stored);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
        content = new BufferedInputStream(new Source(decoder, name, this::countUnpacked));
    }

    boolean isCompressed() {
        return compression != Compression.NONE;
    }

    BufferedInputStream content() {
        return content;
    }

    private void countUnpacked(long count) {
        unpackedSize += count;
        if (unpackedSize > Math.max(ALWAYS_ALLOWED, MAX_RATIO * storedSize)) {
            throw new InvalidInputException(
                    name,
                    "its first " + storedSize + " bytes unpack to more than the limit of " + MAX_RATIO
                            + " times their size; if that is right, unpack it yourself");
        }
    }

    private static InvalidInputException unreadable(String name, IOException cause) {
        InvalidInputException failure =
                new InvalidInputException(name, cause.getMessage() == null ? cause.toString() : cause.getMessage());
        failure.addSuppressed(cause);
        return failure;
    }

    @Override
    public void close() throws IOException {
        decoder.close();
    }

    /** Counts what is read, names the input in failures, and is never closed. */
    private static final class Source extends BulkInputStream {
        private final InputStream in;
        private final String name;
        private final LongConsumer onRead;

        Source(InputStream in, String name, LongConsumer onRead) {
            this.in = in;
            this.name = name;
            this.onRead = onRead;
        }

        @Override
        public int read(byte[] target, int offset, int length) {
            try {
                int count = in.read(target, offset, length);
                onRead.accept(Math.max(count, 0));
                return count;
            } catch (IOException e) {
                throw unreadable(name, e);
            }
        }
    }
}
