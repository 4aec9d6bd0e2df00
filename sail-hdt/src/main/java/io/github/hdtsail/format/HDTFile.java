package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.MappedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.jspecify.annotations.Nullable;

/**
 * A mapped HDT file: a global control block, the header, the dictionary and the triples.
 *
 * <p>Opening takes constant time. It checks the structure and the short checksums, and leaves the payloads to {@link
 * HDTVerifier}. Every layout has {@link #statements()}; the common ones are also {@linkplain #isSearchable()
 * searchable}. Nothing but the header may be used during or after {@link #close()}.
 */
@InternalUseOnly
public final class HDTFile implements AutoCloseable {
    private final Path path;
    private final long modified;
    private final MappedFile mapped;
    private final EndMark endMark;
    private final HDTHeader header;
    private final ControlBlock dictionaryBlock;

    /** Stands after the dictionary's control block until the body is read. */
    private final FormatReader in;

    private @Nullable FileBody body;
    private @Nullable HDTException failure;

    /** Whether {@link HDTVerifier#inspect} has passed the file, and what it found, so that it reads all only once. */
    private volatile boolean inspected;

    private @Nullable Irregularity irregularity;

    private HDTFile(Path source, Path path, MappedFile mapped) {
        this.path = path;
        modified = modified(source);
        this.mapped = mapped;
        in = start(path, mapped.bytes());
        endMark = new EndMark(path, mapped.bytes());
        header = HDTHeader.read(path, in);
        in.begin("dictionary");
        dictionaryBlock = ControlBlock.read(in);
        if (!isReadOnDemand()) {
            body = FileBody.read(dictionaryBlock, in);
        }
    }

    /** Finding the end of a plain dictionary takes linear time, which whoever has a converted copy need not spend. */
    private boolean isReadOnDemand() {
        return dictionaryFormat().equals(DictionaryReader.PLAIN);
    }

    private synchronized FileBody body() {
        if (failure != null) {
            throw failure;
        }
        if (body == null) {
            try {
                body = FileBody.read(dictionaryBlock, in);
            } catch (HDTException e) {
                failure = e;
                throw e;
            }
        }
        return body;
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
        return open(path, path, chunkBits);
    }

    /** Opens the unpacked copy of a file under that file's name, which errors and {@link #path()} give. */
    public static HDTFile open(Path source, Path name) {
        return open(source, name, ByteSource.DEFAULT_CHUNK_BITS);
    }

    private static HDTFile open(Path source, Path name, int chunkBits) {
        MappedFile mapped = map(source, chunkBits);
        try {
            return new HDTFile(source, name, mapped);
        } catch (RuntimeException | Error e) {
            mapped.close();
            throw e;
        }
    }

    /** Reads the header alone, whatever follows it. */
    public static HDTHeader readHeader(Path path) {
        return readHeader(path, path);
    }

    /** Reads the header of the unpacked copy of a file, with that file's name in errors. */
    public static HDTHeader readHeader(Path source, Path name) {
        try (MappedFile mapped = map(source, ByteSource.DEFAULT_CHUNK_BITS)) {
            return HDTHeader.read(name, start(name, mapped.bytes()));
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

    public EndMark endMark() {
        return endMark;
    }

    /** Runs something that reads the file, and throws an {@link HDTException} if it is cut short meanwhile. */
    public <E extends Exception> void guard(ReadGuard.Action<E> action) throws E {
        new ReadGuard(endMark).read(action.asReading());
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

    /** Tells whether the layout has a {@link #dictionary()} and {@link #triples()} that can be searched in place. */
    public boolean isSearchable() {
        return !isReadOnDemand() && body().searchable() != null;
    }

    /** Returns the dictionary of a searchable file. */
    public Dictionary dictionary() {
        Dictionary dictionary = body().searchable();
        if (dictionary == null) {
            throw notSearchable();
        }
        return dictionary;
    }

    /** Returns the triples of a searchable file. */
    public BitmapTriples triples() {
        if (!isSearchable()) {
            throw notSearchable();
        }
        return (BitmapTriples) body().triples();
    }

    private IllegalStateException notSearchable() {
        return new IllegalStateException(path + " can only be read in order");
    }

    /** Tells whether the layout says which graphs each triple is in. */
    public boolean hasGraphs() {
        return !isReadOnDemand() && body().membership() != null;
    }

    /** Returns the graphs of each triple, for a file that {@linkplain #hasGraphs() has them}. */
    public GraphMembership graphMembership() {
        return Objects.requireNonNull(body().membership(), "the file has no graphs");
    }

    /**
     * Verifies the checksums, and returns the statements. Reading them throws {@link CorruptHDTException} on any damage
     * that the checksums do not show.
     */
    public EncodedStatements statements() {
        HDTVerifier.verifyChecksums(this, ProgressListener.NONE);
        return unverifiedStatements();
    }

    EncodedStatements unverifiedStatements() {
        return new FileStatements(body());
    }

    /** Returns the dictionary's layout, such as {@code dictionaryFour}. */
    public String dictionaryFormat() {
        return dictionaryBlock.name();
    }

    /** Returns the triples' layout, such as {@code triplesBitmap}. */
    public String triplesFormat() {
        return body().triplesFormat();
    }

    /** Returns the roles of the triples' columns, such as {@code SPO}. */
    public String triplesOrder() {
        return body().order();
    }

    /** Returns the parts of the file, in order. */
    public List<Part> parts() {
        return body().parts();
    }

    /**
     * Returns a hash of a searchable file's length, of the place and stored checksum of every payload, and of the
     * suffixes of its sections. It leaves out the {@linkplain GraphMembership#checksum() graph layers}.
     */
    public long fingerprint() {
        long hash = size();
        for (Payload payload : payloads()) {
            hash = mix(mix(hash + payload.offset()) + payload.storedChecksum());
        }
        for (DictionarySection section : dictionary().objects().sections()) {
            hash = section.hasSuffix() ? mix(hash + section.suffix().hashCode()) : hash;
        }
        return hash;
    }

    /**
     * Returns a hash that changes with the statements, in constant time for every layout. It includes the modification
     * time unless checksums cover all terms and IDs.
     */
    public long revision() {
        if (!isSearchable()) {
            return mix(mix(size()) + modified);
        }
        return body().checksummed() && !hasGraphs() ? fingerprint() : mix(fingerprint() + modified);
    }

    /** The finalizer of SplitMix64. */
    private static long mix(long value) {
        long z = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return z ^ z >>> 31;
    }

    Optional<Irregularity> inspectOnce(Supplier<Optional<Irregularity>> inspection) {
        if (!inspected) {
            irregularity = inspection.get().orElse(null);
            inspected = true;
        }
        return Optional.ofNullable(irregularity);
    }

    List<Payload> payloads() {
        return body().payloads();
    }

    /** Returns the folder for temporary files when the caller has none of its own. */
    static Path temporaryDirectory() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    @Override
    public void close() {
        mapped.close();
    }

    /** A named range of the file's bytes. */
    public record Part(String name, long offset, long length) {}
}
