package io.github.hdtsail.index;

import io.github.hdtsail.format.AtomicOutput;
import io.github.hdtsail.format.CorruptHDTException;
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
    private static final String SECTION = "side index";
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

    private SideFile(Path path, MappedFile mapped, HDTFile source, IndexKind kind, boolean distrustStamp)
            throws IOException {
        this.path = path;
        this.mapped = mapped;
        bytes = mapped.bytes();
        checkHeader(source, kind);
        long stamp = bytes.size() - STAMP_BYTES;
        long sourceTime = source.modified();
        if (distrustStamp) {
            verifyChecksum();
            if (!hasStampCheck()) {
                throw corrupt(stamp, "the stamp is damaged");
            }
            verifyLayers(source);
        } else if (!hasStampCheck()
                || bytes.getLong(stamp) != modified(path)
                || bytes.getLong(stamp + Long.BYTES) != sourceTime) {
            verifyChecksum();
            HDTVerifier.verifyChecksums(source, ProgressListener.NONE);
            verifyLayers(source);
            renewStamp(sourceTime);
        }
        try {
            ByteReader body = new ByteReader(bytes.slice(HEADER_BYTES, bytes.size() - HEADER_BYTES - FOOTER_BYTES));
            index = kind == IndexKind.K2 ? new K2Index(source, body) : new FoqIndex(source, body);
            graphs = source.hasGraphs() ? new GraphIndex(index, subjectTrie(source, body), body) : null;
        } catch (MalformedBytesException e) {
            throw corrupt(HEADER_BYTES, "in the body, " + e.getMessage());
        }
    }

    /**
     * Opens the side file of a source.
     *
     * @throws CorruptHDTException if either file is damaged, or this one is stale, foreign or of another version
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

    /** Checks every byte of a side file, whatever its stamp says, and changes nothing. */
    static void verify(Path path, HDTFile source, IndexKind kind) throws IOException {
        try (MappedFile mapped = MappedFile.open(path)) {
            new SideFile(path, mapped, source, kind, true).close();
        }
    }

    /** Builds the side file of a source that has passed inspection. */
    static void write(Path path, HDTFile source, IndexSettings settings) throws IOException {
        try (AtomicOutput output = new AtomicOutput(path)) {
            ByteSink out = new ByteSink(output.stream());
            out.writeLong(settings.kind().magic);
            out.writeLong(VERSION);
            out.writeLong(source.fingerprint());
            out.writeLong(layersChecksum(source));
            Path scratch = path.toAbsolutePath().resolveSibling(".");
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
            out.writeLong(out.checksum());
            long time = recentPast();
            out.write(stamp(time, source.modified()).array());
            out.flush();
            output.commit();
            setModified(path, time);
        }
    }

    /** Graphs are stored by a triple's position in the HDT file, which only the file's own triples can tell. */
    private Trie subjectTrie(HDTFile source, ByteReader body) {
        return index instanceof FoqIndex foq ? foq.bySubject() : FoqIndex.readSubjectTrie(source, body);
    }

    private void checkHeader(HDTFile source, IndexKind kind) {
        if (bytes.size() < HEADER_BYTES + FOOTER_BYTES || bytes.getLong(0) != kind.magic) {
            throw corrupt(0, "it is cut short, or not a side index of HDTSail");
        }
        if (bytes.getLong(Long.BYTES) != VERSION) {
            throw corrupt(Long.BYTES, "it has version " + bytes.getLong(Long.BYTES) + ", expected " + VERSION);
        }
        if (bytes.getLong(2L * Long.BYTES) != source.fingerprint()) {
            throw corrupt(2L * Long.BYTES, "it was built for another file, or another state of this one");
        }
    }

    private void verifyChecksum() {
        long end = bytes.size() - FOOTER_BYTES;
        if (bytes.slice(0, end).checksum(new CRC32C()) != bytes.getLong(end)) {
            throw corrupt(0, "it is damaged or cut short: it does not match its checksum");
        }
    }

    /** A mismatch cannot tell damage from a new file with the same terms and triples, so it counts as staleness. */
    private void verifyLayers(HDTFile source) {
        if (bytes.getLong(LAYERS_CHECKSUM_OFFSET) != layersChecksum(source)) {
            throw corrupt(
                    LAYERS_CHECKSUM_OFFSET, "the HDT file's graphs have changed or been damaged since it was built");
        }
    }

    private static long layersChecksum(HDTFile source) {
        return source.hasGraphs() ? source.graphMembership().checksum() : 0;
    }

    private boolean hasStampCheck() {
        long stamp = bytes.size() - STAMP_BYTES;
        return checkWord(bytes.getLong(stamp), bytes.getLong(stamp + Long.BYTES))
                == bytes.getLong(stamp + 2L * Long.BYTES);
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
