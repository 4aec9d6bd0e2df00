package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.MappedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A mapped HDT file: a global control block, the header, the dictionary and the triples.
 *
 * <p>Opening takes constant time. It checks the structure and the short checksums, and leaves the payloads to {@link
 * HDTVerifier}. Nothing but the header may be used during or after {@link #close()}.
 */
public final class HDTFile implements AutoCloseable {
    private final Path path;
    private final long modified;
    private final MappedFile mapped;
    private final HDTHeader header;
    private final String dictionaryFormat;
    private final Dictionary dictionary;
    private final String triplesFormat;
    private final BitmapTriples triples;
    private final List<Part> parts;
    private final List<Payload> payloads;

    private HDTFile(Path path, MappedFile mapped) {
        this.path = path;
        modified = modified(path);
        this.mapped = mapped;
        FormatReader in = start(path, mapped.bytes());
        header = HDTHeader.read(path, in);

        in.begin("dictionary");
        ControlBlock dictionaryBlock = ControlBlock.read(in);
        dictionaryFormat = dictionaryBlock.name();
        dictionary = Dictionary.read(dictionaryBlock, in);

        in.begin("triples");
        ControlBlock triplesBlock = ControlBlock.read(in);
        triplesFormat = triplesBlock.name();
        triples = BitmapTriples.read(triplesBlock, in);

        parts = in.parts();
        payloads = in.payloads();
    }

    /**
     * Opens a file.
     *
     * @throws HDTException if it is missing, not HDT, damaged, or in a layout that is not supported
     */
    public static HDTFile open(Path path) {
        return open(path, ByteSource.DEFAULT_CHUNK_BITS);
    }

    /** Opens a file in mapped chunks of {@code 2^chunkBits} bytes. */
    public static HDTFile open(Path path, int chunkBits) {
        MappedFile mapped = map(path, chunkBits);
        try {
            return new HDTFile(path, mapped);
        } catch (RuntimeException | Error e) {
            mapped.close();
            throw e;
        }
    }

    /** Reads the header alone, whatever follows it. */
    public static HDTHeader readHeader(Path path) {
        try (MappedFile mapped = map(path, ByteSource.DEFAULT_CHUNK_BITS)) {
            return HDTHeader.read(path, start(path, mapped.bytes()));
        }
    }

    private static MappedFile map(Path path, int chunkBits) {
        if (Files.isDirectory(path)) {
            throw new HDTException(path, "this is a folder, not an HDT file");
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new HDTException(path, "this is a pipe or a device; HDT is read in place, so save it to a file");
        }
        try {
            return MappedFile.open(path, chunkBits);
        } catch (IOException e) {
            throw HDTException.of(path, "cannot open", e);
        }
    }

    private static long modified(Path path) {
        try {
            return Files.getLastModifiedTime(path).to(TimeUnit.NANOSECONDS);
        } catch (IOException e) {
            throw HDTException.of(path, "cannot open", e);
        }
    }

    private static FormatReader start(Path path, ByteSource bytes) {
        ForeignContent.refuse(path, bytes);
        FormatReader in = new FormatReader(path, bytes);
        in.begin("global control block");
        ControlBlock global = ControlBlock.read(in);
        if (global.name().equals("indexFoQ")) {
            throw in.unsupported("this is another tool's side index; open the .hdt file itself");
        }
        if (!global.name().equals("HDTv1") && !global.name().equals("HDTv2")) {
            throw in.unsupported("the container format " + global.name() + " is not supported");
        }
        return in;
    }

    public Path path() {
        return path;
    }

    /** Returns the file's length in bytes. */
    public long size() {
        return mapped.bytes().size();
    }

    /** Returns the file's modification time when it was opened, in nanoseconds since 1970. */
    public long modified() {
        return modified;
    }

    public HDTHeader header() {
        return header;
    }

    public Dictionary dictionary() {
        return dictionary;
    }

    public BitmapTriples triples() {
        return triples;
    }

    /** Returns the dictionary's layout, such as {@code dictionaryFour}. */
    public String dictionaryFormat() {
        return dictionaryFormat;
    }

    /** Returns the triples' layout, such as {@code triplesBitmap}. */
    public String triplesFormat() {
        return triplesFormat;
    }

    /** Returns the parts of the file, in order. */
    public List<Part> parts() {
        return parts;
    }

    /** Returns a hash of the file's length and of the place and stored checksum of every payload. */
    public long fingerprint() {
        long hash = size();
        for (Payload payload : payloads) {
            hash = mix(mix(hash + payload.offset()) + payload.storedChecksum());
        }
        return hash;
    }

    /** The finalizer of SplitMix64. */
    private static long mix(long value) {
        long z = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return z ^ z >>> 31;
    }

    List<Payload> payloads() {
        return payloads;
    }

    @Override
    public void close() {
        mapped.close();
    }

    /** A named range of the file's bytes. */
    public record Part(String name, long offset, long length) {}
}
