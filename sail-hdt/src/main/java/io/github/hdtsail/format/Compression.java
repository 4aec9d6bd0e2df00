package io.github.hdtsail.format;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * The ways in which a file may be compressed. Input is known by its content and output by its extension. Gzip is built
 * in; the others need a {@link Provider} on the class path.
 */
@InternalUseOnly
public enum Compression {
    NONE("no compression"),
    GZIP("gzip", ".gz", ".gzip"),
    BZIP2("bzip2", ".bz2", ".bzip2"),
    XZ("xz", ".xz"),
    ZSTD("zstd", ".zst", ".zstd");

    /** The number of leading bytes that tell the compression. */
    private static final int SIGNATURE_LENGTH = 10;

    private static final int BUFFER_SIZE = 1 << 16;

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    Compression(String label, String... extensions) {
        this.label = label;
        this.extensions = List.of(extensions);
    }

    /** Returns the compression of a file, by its content. */
    public static Compression detect(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return detect(in.readNBytes(SIGNATURE_LENGTH));
        }
    }

    /** Returns the compression of what follows in a stream, and leaves it unread. */
    public static Compression detect(BufferedInputStream in) throws IOException {
        in.mark(SIGNATURE_LENGTH);
        byte[] start = in.readNBytes(SIGNATURE_LENGTH);
        in.reset();
        return detect(start);
    }

    private static Compression detect(byte[] start) {
        if (start.length > 0 && start[0] == '$') {
            return NONE; // An HDT file, whose opening should not wait for the patterns below.
        }
        String hex = HexFormat.of().formatHex(start);
        if (hex.startsWith("1f8b")) {
            return GZIP;
        }
        if (hex.startsWith("fd377a585a00")) {
            return XZ;
        }
        // Parallel zstd starts with a skippable frame.
        if (Pattern.matches("(28b52ffd|5.2a4d18).*", hex)) {
            return ZSTD;
        }
        // "BZh1" could start a Turtle file, so the mark of a block, or of the end, must follow.
        return Pattern.matches("425a683[1-9](314159265359|177245385090)", hex) ? BZIP2 : NONE;
    }

    /** Returns the compression that a file name's extension asks for, in any case. */
    public static Compression ofName(String name) {
        for (Compression compression : values()) {
            if (compression.withoutExtension(name).length() < name.length()) {
                return compression;
            }
        }
        return NONE;
    }

    /** Returns the name without this compression's extension, if it has it. */
    public String withoutExtension(String name) {
        for (String extension : extensions) {
            if (name.toLowerCase(Locale.ROOT).endsWith(extension)) {
                return name.substring(0, name.length() - extension.length());
            }
        }
        return name;
    }

    /**
     * Returns the content of all members of an archive. Reading throws an {@link IOException} if the archive is damaged
     * or cut off. Closing the result closes {@code in}.
     */
    public InputStream decompress(InputStream in) throws IOException {
        if (this == NONE) {
            return in;
        }
        Provider provider = this == GZIP ? null : provider();
        try {
            return new Content(
                    provider == null
                            ? new GzipMembers(in)
                            : provider.decompress(new BufferedInputStream(in, BUFFER_SIZE)));
        } catch (IOException e) {
            throw explain(e);
        }
    }

    /** Returns a stream that compresses into {@code out}. Closing it finishes the archive and closes {@code out}. */
    public OutputStream compress(OutputStream out) throws IOException {
        return switch (this) {
            case NONE -> out;
            case GZIP -> new GZIPOutputStream(out, BUFFER_SIZE);
            default -> provider().compress(out);
        };
    }

    private Provider provider() throws IOException {
        for (Provider provider : ServiceLoader.load(Provider.class, Compression.class.getClassLoader())) {
            if (provider.compression() == this) {
                return provider;
            }
        }
        throw new IOException(label + " is not supported here; use gzip or no compression, or the hdt command");
    }

    private IOException explain(IOException failure) {
        if (failure instanceof LimitException) {
            return failure;
        }
        return new IOException(
                failure instanceof EOFException
                        ? "the " + label + " archive is cut off"
                        : "the " + label + " archive is damaged or cut off (" + failure.getMessage() + ")",
                failure);
    }

    /** Returns the usual name, such as {@code gzip}. */
    @Override
    public String toString() {
        return label;
    }

    /** Implements one compression. Found through {@link ServiceLoader}. */
    public interface Provider {
        Compression compression();

        /** Reads every member, and fails on an archive that is cut off or followed by anything else. */
        InputStream decompress(InputStream in) throws IOException;

        OutputStream compress(OutputStream out) throws IOException;
    }

    /** An archive may be sound, but passes a limit. */
    public static final class LimitException extends IOException {
        private static final long serialVersionUID = 1L;

        public LimitException(String problem, Throwable cause) {
            super(problem, cause);
        }
    }

    /** Puts the failures of all decoders in the same words. Parsers take an {@link EOFException} for the end. */
    private final class Content extends BulkInputStream {
        private final InputStream decoder;

        Content(InputStream decoder) {
            this.decoder = decoder;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            try {
                return decoder.read(target, offset, length);
            } catch (IOException e) {
                throw explain(e);
            }
        }

        @Override
        public void close() throws IOException {
            decoder.close();
        }
    }
}
