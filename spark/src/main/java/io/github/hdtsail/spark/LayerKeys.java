package io.github.hdtsail.spark;

import io.github.hdtsail.format.LayerFormat;
import io.github.hdtsail.succinct.Bytes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns a sorted partition of quads into the keys of the sort by graph. A <i>slot</i> is one record of {@link
 * LayerFormat}, and a key holds a run of its triples:
 *
 * <pre>shard, slot, the triples' positions within the slot's chunk</pre>
 */
final class LayerKeys extends Lazily<byte[]> {
    static final int POSITIONS_OFFSET = Keys.SHARD_BYTES + Long.BYTES;

    private static final int BATCH_SIZE = 1 << 16;

    private final Iterator<byte[]> keys;
    private final QuadKeys quads;
    private final List<LayerFormat> formats;
    private byte @Nullable [] last;
    private long position;

    /** Starts with the triple at that position of its shard. */
    LayerKeys(Iterator<byte[]> keys, QuadKeys quads, List<LayerFormat> formats, long position) {
        this.keys = keys;
        this.quads = quads;
        this.formats = formats;
        this.position = position;
    }

    static long slot(byte[] key) {
        return Keys.read(key, Keys.SHARD_BYTES, Long.BYTES);
    }

    static byte[] group(byte[] key) {
        return Arrays.copyOf(key, POSITIONS_OFFSET);
    }

    @Override
    @Nullable
    Iterator<byte[]> nextBatch() {
        if (!keys.hasNext()) {
            return null;
        }
        Map<Long, Bytes> runs = new HashMap<>();
        for (int i = 0; i < BATCH_SIZE && keys.hasNext(); i++) {
            byte[] key = keys.next();
            position += last == null || quads.sameTriple(key, last) ? 0 : 1;
            if (quads.graph(key) != 0 && !Arrays.equals(key, last)) {
                int shard = Keys.shard(key);
                LayerFormat format = formats.get(shard);
                long slot = (quads.graph(key) - 1) * format.chunkCount() + position / format.chunkBits();
                Bytes run = runs.computeIfAbsent(slot, unseen -> Keys.append(Keys.start(shard), slot, Long.BYTES));
                Keys.append(run, position % format.chunkBits(), Integer.BYTES);
            }
            last = key;
        }
        return runs.values().stream().map(Keys::toArray).iterator();
    }
}
