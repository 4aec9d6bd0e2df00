package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSink;
import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.roaringbitmap.RoaringBitmap;

/**
 * The bytes of {@link GraphMembership}: a start, a record for each chunk of each layer in turn, and an end.
 *
 * @param chunkBits the number of triples that a chunk covers
 */
@InternalUseOnly
public record LayerFormat(long tripleCount, long graphCount, int chunkBits) implements Serializable {
    /** The only size that qEndpoint writes. */
    public static final int CHUNK_BITS = 1 << 29;

    /** Returns the number of chunks in each layer. */
    public long chunkCount() {
        return Math.max(1, (tripleCount + chunkBits - 1) / chunkBits);
    }

    public void writeStart(ByteSink out) throws IOException {
        out.writeLong(GraphMembership.COOKIE);
        out.writeLowBytes(chunkCount(), Integer.BYTES);
        out.writeLowBytes(chunkBits, Integer.BYTES);
        out.writeLong(tripleCount);
        out.writeLong(graphCount);
    }

    /** Writes the triples of a chunk that are in a graph, whose ID is one more than the layer's number. */
    public static void writeRecord(long layer, RoaringBitmap chunk, ByteSink out) throws IOException {
        chunk.runOptimize();
        byte[] bytes = new byte[chunk.serializedSizeInBytes()];
        chunk.serialize(ByteBuffer.wrap(bytes));
        out.writeByte(GraphMembership.RECORD);
        out.writeLong(bytes.length);
        out.writeLong(layer);
        out.write(bytes);
    }

    public static void writeEnd(ByteSink out) throws IOException {
        out.writeByte(GraphMembership.END);
    }
}
