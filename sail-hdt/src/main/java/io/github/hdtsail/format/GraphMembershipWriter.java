package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSink;
import io.github.hdtsail.succinct.PackedInts;
import io.github.hdtsail.succinct.ScratchArray;
import io.github.hdtsail.succinct.ScratchFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.roaringbitmap.RoaringBitmap;

/**
 * Turns quads in triple order into the layers of {@link GraphMembership}, by a counting sort in temporary files. Time
 * is linear, and the heap holds one chunk of one layer.
 */
@InternalUseOnly
public final class GraphMembershipWriter implements Closeable {
    private final long graphCount;
    private final Path scratch;
    private final int chunkBits;
    private final int width;
    private final ScratchFile quadsFile;

    /** For each quad its graph, followed by a bit that is set if it is its triple's first. */
    private final PackedInts.Writer quads;

    private long triple = -1;
    private long graph;

    /** Starts layers for the graph IDs from 1 to the count. */
    public GraphMembershipWriter(long graphCount, Path scratch) {
        this(graphCount, scratch, LayerFormat.CHUNK_BITS);
    }

    GraphMembershipWriter(long graphCount, Path scratch, int chunkBits) {
        this.graphCount = graphCount;
        this.scratch = scratch;
        this.chunkBits = chunkBits;
        width = PackedInts.widthOf(graphCount) + 1;
        quadsFile = new ScratchFile(scratch);
        quads = new PackedInts.Writer(quadsFile.sink(), width);
    }

    /** Appends a quad. Quads must ascend, and positions count up from 0 without gaps. */
    public void add(long triplePosition, long graphId) throws IOException {
        boolean startsTriple = triplePosition == triple + 1;
        if (graphId < 1 || graphId > graphCount || !(startsTriple || (triplePosition == triple && graphId > graph))) {
            throw new IllegalArgumentException("(%d, %d) cannot follow (%d, %d) among %d graphs"
                    .formatted(triplePosition, graphId, triple, graph, graphCount));
        }
        quads.add(graphId << 1 | (startsTriple ? 1 : 0));
        triple = triplePosition;
        graph = graphId;
    }

    void writeTo(ByteSink out, long tripleCount) throws IOException {
        if (tripleCount != triple + 1) {
            throw new IllegalStateException((triple + 1) + " of " + tripleCount + " triples have a graph");
        }
        quads.finish();
        PackedInts entries = new PackedInts(quadsFile.bytes(), quads.count(), width);
        try (ScratchArray places = new ScratchArray(scratch, graphCount + 1, entries.size());
                ScratchArray triples = new ScratchArray(scratch, entries.size(), tripleCount)) {
            for (long quad = 0; quad < entries.size(); quad++) {
                places.getAndAdd(entries.get(quad) >>> 1, 1);
            }
            places.prefixSum();
            long position = -1;
            for (long quad = 0; quad < entries.size(); quad++) {
                long entry = entries.get(quad);
                position += entry & 1;
                triples.set(places.getAndAdd(entry >>> 1, 1), position);
            }
            writeLayers(places, triples, tripleCount, out);
        }
    }

    private void writeLayers(ScratchArray ends, ScratchArray triples, long tripleCount, ByteSink out)
            throws IOException {
        LayerFormat format = new LayerFormat(tripleCount, graphCount, chunkBits);
        format.writeStart(out);
        long next = 0;
        for (long layer = 0; layer < graphCount; layer++) {
            long end = ends.get(layer + 1);
            for (long base = 0; base < format.chunkCount() * chunkBits; base += chunkBits) {
                RoaringBitmap chunk = new RoaringBitmap();
                for (; next < end && triples.get(next) < base + chunkBits; next++) {
                    chunk.add((int) (triples.get(next) - base));
                }
                LayerFormat.writeRecord(layer, chunk, out);
            }
        }
        LayerFormat.writeEnd(out);
    }

    @Override
    public void close() throws IOException {
        quadsFile.close();
    }
}
