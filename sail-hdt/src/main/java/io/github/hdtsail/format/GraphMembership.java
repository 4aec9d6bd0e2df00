package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.ScratchArray;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.roaringbitmap.IntIterator;
import org.roaringbitmap.buffer.ImmutableRoaringBitmap;

/**
 * Which triples are in which graphs, as qEndpoint stores it at the end of a file: a <i>layer</i> for each graph, with a
 * bit for each triple position, cut into chunks. {@link GraphMembershipWriter} writes it. All is little-endian:
 *
 * <pre>
 * u64 cookie, u32 chunk count, u32 bits in a chunk, u64 bit count, u64 layer count
 * for each chunk of each layer: RECORD, u64 size, u64 layer, a Roaring bitmap of that size
 * END
 * </pre>
 *
 * <p>Real files get the three counts wrong, and have empty layers beyond the last graph. There is no checksum.
 *
 * <p>Opening takes constant time. The layers can only be read as a whole, in linear time, with one chunk on the heap.
 */
@InternalUseOnly
public final class GraphMembership {
    static final long COOKIE = 0x6347008534687532L;
    static final int RECORD = 0x41;
    static final int END = 0x40;

    private static final String SECTION = "graph membership";
    private static final int RECORD_HEADER_BYTES = 1 + 2 * Long.BYTES;
    private static final int CONTAINER_BITS = 1 << 16;

    /** A container with every other bit as a run of its own, and its share of the bitmap's header. */
    private static final int MAX_CONTAINER_BYTES = 2 * CONTAINER_BITS + 32;

    private static final int MAX_BITMAP_BYTES = 1 << 30;

    private final Path file;
    private final long offset;
    private final ByteSource records;
    private final long chunkBits;
    private final long graphCount;
    private final long tripleCount;

    private GraphMembership(FormatReader in, long graphCount, long tripleCount) {
        this.graphCount = graphCount;
        this.tripleCount = tripleCount;
        in.begin(SECTION);
        long start = in.position();
        if (in.readFixed(Long.BYTES) != COOKIE) {
            throw in.corrupt(start, "the file is damaged: the graphs' bitmaps do not begin here");
        }
        in.slice(Integer.BYTES);
        chunkBits = in.readFixed(Integer.BYTES);
        in.slice(2 * Long.BYTES);
        if (chunkBits == 0) {
            throw in.corrupt(start, "the file is damaged: the chunk size is 0");
        }
        file = in.file();
        offset = in.position();
        records = in.slice(in.remaining());
    }

    /** Consumes the rest of the file. */
    static GraphMembership read(FormatReader in, long graphCount, long tripleCount) {
        GraphMembership membership = new GraphMembership(in, graphCount, tripleCount);
        ByteSource records = membership.records;
        if (records.size() == 0 || records.getByte(records.size() - 1) != END) {
            // Either cut short, or followed by other bytes. Only a walk tells which.
            long at = 0;
            while (membership.isRecord(at)) {
                at += RECORD_HEADER_BYTES + membership.bitmapSize(at);
            }
        }
        return membership;
    }

    /** Returns a checksum of the layers and of what gives them their meaning, in linear time. */
    public long checksum() {
        return chunkBits << Integer.SIZE | records.checksum(new CRC32C());
    }

    /** Returns the exception for layers that someone else has found to be damaged. */
    public CorruptHDTException damaged(String evidence) {
        return corrupt(0, "the file is damaged: " + evidence);
    }

    /** Like {@link #forEach(Path, Visitor)}, in the system's temporary folder. */
    public void forEach(Visitor visitor) throws IOException {
        forEach(Path.of(System.getProperty("java.io.tmpdir")), visitor);
    }

    /**
     * Visits every quad once, by ascending triple position and then graph. Every triple has at least one. The temporary
     * files take four or eight bytes for each triple and each quad.
     *
     * @throws CorruptHDTException before the first visit, if the layers are malformed
     */
    public void forEach(Path scratch, Visitor visitor) throws IOException {
        try (ScratchArray places = newCounts(scratch)) {
            countGraphs(scratch, places);
            places.prefixSum();
            try (ScratchArray graphs = new ScratchArray(scratch, places.get(tripleCount), graphCount)) {
                forEachInFileOrder(scratch, (triple, graph) -> graphs.set(places.getAndAdd(triple, 1), graph));
                long quad = 0;
                for (long triple = 0; triple < tripleCount; triple++) {
                    long end = places.get(triple);
                    sort(graphs, quad, end);
                    for (; quad < end; quad++) {
                        visitor.visit(triple, graphs.get(quad));
                    }
                }
            }
        }
    }

    /** Throws {@link CorruptHDTException} if the layers are malformed. */
    void verify(Path scratch) throws IOException {
        try (ScratchArray counts = newCounts(scratch)) {
            countGraphs(scratch, counts);
        }
    }

    private ScratchArray newCounts(Path scratch) throws IOException {
        long maxQuads = graphCount > Long.MAX_VALUE / (tripleCount + 1) ? Long.MAX_VALUE : graphCount * tripleCount;
        return new ScratchArray(scratch, tripleCount + 1, maxQuads);
    }

    /** Without a checksum, a triple in no graph is the one sign that a bit has been lost. */
    private void countGraphs(Path scratch, ScratchArray counts) throws IOException {
        forEachInFileOrder(scratch, (triple, graph) -> counts.getAndAdd(triple, 1));
        for (long triple = 0; triple < tripleCount; triple++) {
            if (counts.get(triple) == 0) {
                throw corrupt(0, "the file is damaged: triple " + triple + " is in no graph");
            }
        }
    }

    /** An insertion sort: the layers need not come in order, but in known files they do. */
    private static void sort(ScratchArray values, long from, long to) {
        for (long next = from + 1; next < to; next++) {
            long value = values.get(next);
            long at = next;
            for (; at > from && values.get(at - 1) > value; at--) {
                values.set(at, values.get(at - 1));
            }
            values.set(at, value);
        }
    }

    private void forEachInFileOrder(Path scratch, Visitor visitor) throws IOException {
        try (ScratchArray chunksSeen = new ScratchArray(scratch, graphCount, records.size())) {
            for (long at = 0; isRecord(at); at += RECORD_HEADER_BYTES + bitmapSize(at)) {
                IntIterator bits = decode(at);
                long layer = records.getLong(at + 1 + Long.BYTES);
                if (layer < 0 || layer >= graphCount) {
                    if (bits.hasNext()) {
                        throw corrupt(at, "the file is damaged: triples are in a graph that has no name");
                    }
                    continue;
                }
                long base = Math.min(chunksSeen.getAndAdd(layer, 1), tripleCount / chunkBits + 1) * chunkBits;
                while (bits.hasNext()) {
                    long bit = Integer.toUnsignedLong(bits.next());
                    if (bit >= chunkBits || base + bit >= tripleCount) {
                        throw corrupt(at, "the file is damaged: a graph holds a triple that does not exist");
                    }
                    visitor.visit(base + bit, layer + 1);
                }
            }
        }
    }

    /** Returns the bits of a record, after a trial run: the library trusts its input. */
    private IntIterator decode(long record) {
        byte[] bytes = new byte[bitmapSize(record)];
        records.copyTo(record + RECORD_HEADER_BYTES, bytes, 0, bytes.length);
        String problem = "the file is damaged: a graph's bitmap is malformed";
        try {
            ImmutableRoaringBitmap bitmap = new ImmutableRoaringBitmap(ByteBuffer.wrap(bytes));
            if (bitmap.serializedSizeInBytes() == bytes.length && isConsistent(bitmap)) {
                return bitmap.getIntIterator();
            }
        } catch (RuntimeException e) {
            CorruptHDTException corrupt = corrupt(record, problem);
            corrupt.addSuppressed(e);
            throw corrupt;
        }
        throw corrupt(record, problem);
    }

    private static boolean isConsistent(ImmutableRoaringBitmap bitmap) {
        long count = 0;
        long previous = -1;
        for (IntIterator bits = bitmap.getIntIterator(); bits.hasNext(); count++) {
            long bit = Integer.toUnsignedLong(bits.next());
            if (bit <= previous) {
                return false;
            }
            previous = bit;
        }
        return count == bitmap.getLongCardinality();
    }

    private boolean isRecord(long at) {
        requireBytes(at, 1);
        int type = records.getByte(at);
        if (type != RECORD && type != END) {
            throw corrupt(at, "the file is damaged: a record has the unknown type " + type);
        }
        return type == RECORD;
    }

    private int bitmapSize(long record) {
        requireBytes(record, RECORD_HEADER_BYTES);
        long size = records.getLong(record + 1);
        long containers = Math.min(chunkBits, tripleCount) / CONTAINER_BITS + 1;
        if (size < 0 || size > Math.min(containers * MAX_CONTAINER_BYTES, MAX_BITMAP_BYTES)) {
            throw corrupt(
                    record, "the file is damaged: a bitmap cannot have " + Long.toUnsignedString(size) + " bytes");
        }
        requireBytes(record, RECORD_HEADER_BYTES + size);
        return (int) size;
    }

    private void requireBytes(long at, long count) {
        if (count > records.size() - at) {
            throw corrupt(at, "the file is truncated, perhaps a cut-off download: it ends within the graphs' bitmaps");
        }
    }

    private CorruptHDTException corrupt(long at, String problem) {
        return new CorruptHDTException(file, SECTION, offset + at, problem);
    }

    /** Receives quads. */
    @FunctionalInterface
    public interface Visitor {
        /** Takes a triple's position in the file, from 0, and the ID of one of its graphs, from 1. */
        void visit(long triplePosition, long graphId) throws IOException;
    }
}
