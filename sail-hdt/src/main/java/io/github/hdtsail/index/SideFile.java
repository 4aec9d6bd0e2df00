package io.github.hdtsail.index;

import io.github.hdtsail.format.AtomicOutput;
import io.github.hdtsail.format.CorruptHDTException;
import io.github.hdtsail.format.EndMark;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.HDTVerifier;
import io.github.hdtsail.format.ProgressListener;
import io.github.hdtsail.succinct.ByteReader;
import io.github.hdtsail.succinct.ByteSink;
import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.MalformedBytesException;
import io.github.hdtsail.succinct.MappedFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A mapped side file: the envelope around an index. Apart from the body, all fields are little-endian longs:
 *
 * <pre>
 * magic, version, the HDT file's fingerprint, the checksum of its graph layers or 0,
 * the body: the index of triples, then that of graphs if there are any; the CRC-32C of all before,
 * stamp: this file's modification time, the HDT file's, and a check word
 * </pre>
 *
 * <p>The stamp is how opening can take constant time and still notice damage. It holds the two modification times at
 * which both files last matched their checksums. This file's is set back a little, so that any later write changes it.
 * If either time differs, the checksums are verified again, and the stamp is renewed where that is allowed. A quad
 * file's layers have no checksum of their own, so the one recorded here stands in for it.
 */
final class SideFile implements AutoCloseable {
    /** Raise it with any change to the envelope, the body or a structure in it. */
    private static final long VERSION = 3;

    private static final Logger LOG = LoggerFactory.getLogger(SideFile.class);
    static final String SECTION = "side index";

    private static final int VERSION_OFFSET = Long.BYTES;
    private static final int FINGERPRINT_OFFSET = 2 * Long.BYTES;
    private static final int LAYERS_CHECKSUM_OFFSET = 3 * Long.BYTES;
    private static final int HEADER_BYTES = 4 * Long.BYTES;
    private static final int STAMP_BYTES = 3 * Long.BYTES;
    private static final int FOOTER_BYTES = Long.BYTES + STAMP_BYTES;

    /** The coarsest clock of a common file system. */
    private static final long CLOCK_STEP_MILLIS = 2000;

    private final Path path;
    private final MappedFile mapped;
    private final ByteSource bytes;
    private final TripleIndex index;
    private final @Nullable GraphIndex graphs;
    private final PredicateLayout layout;

    private SideFile(Path path, MappedFile mapped, HDTFile source, IndexKind kind, boolean distrustStamp)
            throws IOException {
        this.path = path;
        this.mapped = mapped;
        bytes = mapped.bytes();
        if (bytes.size() < HEADER_BYTES + FOOTER_BYTES || bytes.getLong(0) != kind.magic) {
            throw corrupt(0, "it is cut short, or not a side index of HDTSail");
        }
        if (distrustStamp) {
            verifyEnvelope(source);
        } else {
            checkEnvelope(source);
        }
        ByteReader body = new ByteReader(bytes.slice(HEADER_BYTES, bytes.size() - HEADER_BYTES - FOOTER_BYTES));
        try {
            index = kind == IndexKind.K2 ? new K2Index(source, body) : new FoqIndex(source, body);
            Trie bySubject = subjectTrie(source, body);
            graphs = bySubject != null && source.hasGraphs() ? new GraphIndex(source, index, bySubject, body) : null;
            layout = bySubject != null ? bySubject.byPredicate().layout() : PredicateLayout.POSITION_LISTS;
        } catch (MalformedBytesException e) {
            throw corrupt(bytes.size() - FOOTER_BYTES - body.remaining(), "in the body, " + e.getMessage());
        }
    }

    /**
     * Opens the side file of a source.
     *
     * @throws CorruptHDTException if either file is damaged, or this one is {@linkplain OutdatedIndexException outdated}
     */
    static SideFile open(Path path, HDTFile source, IndexKind kind) throws IOException {
        MappedFile mapped = MappedFile.open(path);
        try {
            return new SideFile(path, mapped, source, kind, false);
        } catch (IOException | RuntimeException | Error e) {
            mapped.close();
            throw e;
        }
    }

    /**
     * Like {@link #open}, but checks every byte of both files, whatever the stamp says, and changes nothing. Anyone can
     * compute a checksum, so this builds the index again and compares the two.
     */
    static SideFile openVerified(Path path, HDTFile source, IndexSettings settings) throws IOException {
        MappedFile mapped = MappedFile.open(path);
        try {
            SideFile sideFile = new SideFile(path, mapped, source, settings.kind(), true);
            sideFile.verifyBody(source, settings.withPredicateLayout(sideFile.layout));
            return sideFile;
        } catch (IOException | RuntimeException | Error e) {
            mapped.close();
            throw e;
        }
    }

    /** Builds the side file of a source that has passed inspection. */
    static void write(Path path, HDTFile source, IndexSettings settings) throws IOException {
        try (AtomicOutput output = new AtomicOutput(path)) {
            ByteSink out = new ByteSink(output.stream());
            source.guard(
                    () -> writeContent(source, settings, path.toAbsolutePath().resolveSibling("."), out));
            out.writeLong(out.checksum());
            long time = recentPast();
            out.write(stamp(time, source.modified()).array());
            out.flush();
            output.commit();
            setModified(path, time);
        }
    }

    /** Writes all that the checksum covers. It depends on nothing but the source, the kind and the layout. */
    private static void writeContent(HDTFile source, IndexSettings settings, Path scratch, ByteSink out)
            throws IOException {
        out.writeLong(settings.kind().magic);
        out.writeLong(VERSION);
        out.writeLong(source.fingerprint());
        out.writeLong(layersChecksum(source));
        FoqWriter foq = new FoqWriter(source, settings, scratch);
        if (settings.kind() == IndexKind.K2) {
            new K2Writer(source, settings, scratch).write(out);
        } else {
            foq.write(out);
        }
        if (source.hasGraphs()) {
            if (settings.kind() == IndexKind.K2) {
                foq.writeSubjectTrie(out);
            }
            GraphIndex.write(source, scratch, out);
        }
    }

    /** Returns a folder for temporary files: the file's own, which suits their size, unless it is read-only. */
    static Path scratchFor(Path file) {
        Path own = file.toAbsolutePath().resolveSibling(".");
        return Files.isWritable(own) ? own : Path.of(System.getProperty("java.io.tmpdir"));
    }

    /** Graphs are stored by a triple's position in the HDT file, which only the file's own triples can tell. */
    private @Nullable Trie subjectTrie(HDTFile source, ByteReader body) {
        if (index instanceof FoqIndex foq) {
            return foq.bySubject();
        }
        return source.hasGraphs() ? FoqIndex.readSubjectTrie(source, body) : null;
    }

    private void checkEnvelope(HDTFile source) throws IOException {
        checkOrigin(source);
        if (!hasStampCheck() || stampedTime() != modified(path) || stampedSourceTime() != source.modified()) {
            verifyChecksum();
            HDTVerifier.verifyChecksums(source, ProgressListener.NONE);
            verifyLayers(source);
            renewStamp(source.modified());
        }
    }

    /** The checksum comes first, so that damage to the version or the fingerprint does not pass for age. */
    private void verifyEnvelope(HDTFile source) {
        verifyChecksum();
        if (!hasStampCheck()) {
            throw corrupt(bytes.size() - STAMP_BYTES, "the stamp is damaged");
        }
        checkOrigin(source);
        verifyLayers(source);
    }

    private void verifyBody(HDTFile source, IndexSettings settings) throws IOException {
        if (HDTVerifier.inspect(source, scratchFor(path), settings.progress()).isPresent()) {
            throw new OutdatedIndexException(path, FINGERPRINT_OFFSET, "its file cannot be searched in place");
        }
        ExpectedBytes content = new ExpectedBytes(
                bytes.slice(0, bytes.size() - FOOTER_BYTES),
                offset -> corrupt(offset, "it matches its checksum, but is not the index of this file"));
        ByteSink out = new ByteSink(content);
        writeContent(source, settings, scratchFor(path), out);
        out.flush();
        content.finish();
    }

    private void checkOrigin(HDTFile source) {
        long version = bytes.getLong(VERSION_OFFSET);
        if (version != VERSION) {
            throw new OutdatedIndexException(
                    path, VERSION_OFFSET, "it has version " + version + ", expected " + VERSION);
        }
        if (bytes.getLong(FINGERPRINT_OFFSET) != source.fingerprint()) {
            throw new OutdatedIndexException(
                    path, FINGERPRINT_OFFSET, "it was built for another file, or another state of this one");
        }
    }

    void verifyChecksum() {
        long end = bytes.size() - FOOTER_BYTES;
        if (bytes.slice(0, end).checksum(new CRC32C()) != bytes.getLong(end)) {
            throw corrupt(0, "it is damaged or cut short: it does not match its checksum");
        }
    }

    /** Only the modification time tells damage from a new file with the same terms and triples. */
    private void verifyLayers(HDTFile source) {
        if (bytes.getLong(LAYERS_CHECKSUM_OFFSET) == layersChecksum(source)) {
            return;
        }
        if (source.hasGraphs() && hasStampCheck() && stampedSourceTime() == source.modified()) {
            throw source.graphMembership()
                    .damaged("its graphs have changed, but its modification time has not; if that is right, delete "
                            + path);
        }
        throw new OutdatedIndexException(
                path, LAYERS_CHECKSUM_OFFSET, "the HDT file's graphs have changed or been damaged since it was built");
    }

    private static long layersChecksum(HDTFile source) {
        return source.hasGraphs() ? source.graphMembership().checksum() : 0;
    }

    private long stampedTime() {
        return bytes.getLong(bytes.size() - STAMP_BYTES);
    }

    private long stampedSourceTime() {
        return bytes.getLong(bytes.size() - STAMP_BYTES + Long.BYTES);
    }

    private boolean hasStampCheck() {
        return checkWord(stampedTime(), stampedSourceTime()) == bytes.getLong(bytes.size() - Long.BYTES);
    }

    private void renewStamp(long sourceTime) {
        long time = recentPast();
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            // Another process may have put another file under this name since it was mapped.
            ByteBuffer checksum = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            channel.read(checksum, bytes.size() - FOOTER_BYTES);
            if (channel.size() == bytes.size() && checksum.getLong(0) == bytes.getLong(bytes.size() - FOOTER_BYTES)) {
                channel.write(stamp(time, sourceTime), bytes.size() - STAMP_BYTES);
                setModified(path, time);
            }
        } catch (IOException e) {
            LOG.debug("Cannot stamp {}; it will be verified at each opening", path, e);
        }
    }

    private static ByteBuffer stamp(long time, long sourceTime) {
        ByteBuffer stamp = ByteBuffer.allocate(STAMP_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        return stamp.putLong(time)
                .putLong(sourceTime)
                .putLong(checkWord(time, sourceTime))
                .flip();
    }

    private static long checkWord(long time, long sourceTime) {
        return time ^ Long.rotateLeft(sourceTime, Integer.SIZE) ^ IndexKind.FOQ.magic;
    }

    private static long recentPast() {
        return TimeUnit.MILLISECONDS.toNanos((System.currentTimeMillis() / CLOCK_STEP_MILLIS - 1) * CLOCK_STEP_MILLIS);
    }

    private static long modified(Path file) throws IOException {
        return Files.getLastModifiedTime(file).to(TimeUnit.NANOSECONDS);
    }

    private static void setModified(Path file, long nanos) {
        try {
            Files.setLastModifiedTime(file, FileTime.from(nanos, TimeUnit.NANOSECONDS));
        } catch (IOException e) {
            LOG.debug("Cannot set the time of {}; it will be verified at each opening", file, e);
        }
    }

    private CorruptHDTException corrupt(long offset, String problem) {
        return new CorruptHDTException(path, SECTION, offset, problem);
    }

    /** Leaves out the stamp, which another process may renew. */
    EndMark endMark() {
        return new EndMark(path, bytes.slice(0, bytes.size() - STAMP_BYTES));
    }

    Path path() {
        return path;
    }

    long size() {
        return bytes.size();
    }

    TripleIndex index() {
        return index;
    }

    @Nullable
    GraphIndex graphs() {
        return graphs;
    }

    @Override
    public void close() {
        mapped.close();
    }
}
