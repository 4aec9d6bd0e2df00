package io.github.hdtsail.spark;

import io.github.hdtsail.format.LayerFormat;
import io.github.hdtsail.succinct.ByteSink;
import java.io.IOException;
import java.io.Serializable;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.roaringbitmap.RoaringBitmap;

/** The records of one partition of {@link LayerKeys}: those of the slots from {@code start} up to {@code end}. */
record LayersPiece(int shard, long start, long end, Segment records) implements Serializable {
    /** Returns the piece of a sorted partition, unless that is empty. */
    static Iterator<LayersPiece> encode(Iterator<byte[]> keys, List<LayerFormat> formats, WorkFolder work)
            throws IOException {
        if (!keys.hasNext()) {
            return Collections.emptyIterator();
        }
        byte[] key = keys.next();
        int shard = Keys.shard(key);
        long start = LayerKeys.slot(key);
        long slot = start;
        try (TaskFile file = new TaskFile(work)) {
            for (; key != null; slot++) {
                RoaringBitmap triples = new RoaringBitmap();
                for (; key != null && LayerKeys.slot(key) == slot; key = keys.hasNext() ? keys.next() : null) {
                    for (int at = LayerKeys.POSITIONS_OFFSET; at < key.length; at += Integer.BYTES) {
                        triples.add((int) Keys.read(key, at, Integer.BYTES));
                    }
                }
                LayerFormat.writeRecord(slot / formats.get(shard).chunkCount(), triples, file.out());
            }
            return List.of(new LayersPiece(shard, start, slot, file.endSegment()))
                    .iterator();
        }
    }

    /** Streams a shard's pieces into the file, with empty records for the slots between them. */
    static void join(List<LayersPiece> pieces, LayerFormat format, Storage storage, ByteSink out) throws IOException {
        format.writeStart(out);
        long slot = 0;
        for (LayersPiece piece : pieces) {
            writeEmpty(slot, piece.start, format, out);
            piece.records.copyTo(out, storage);
            slot = piece.end;
        }
        writeEmpty(slot, format.graphCount() * format.chunkCount(), format, out);
        LayerFormat.writeEnd(out);
    }

    private static void writeEmpty(long start, long end, LayerFormat format, ByteSink out) throws IOException {
        for (long slot = start; slot < end; slot++) {
            LayerFormat.writeRecord(slot / format.chunkCount(), new RoaringBitmap(), out);
        }
    }
}
