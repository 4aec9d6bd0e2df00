package io.github.hdtsail.spark;

import io.github.hdtsail.succinct.Bytes;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * Gives the statements their IDs. One shuffle brings each chunk's IDs together, followed by its statements, so a task
 * holds the IDs of one chunk at a time, and no task is a term's own. The keys are
 *
 * <pre>
 * chunk, number, ID
 * chunk, the greatest int, all statements
 * </pre>
 */
final class IdJoin extends Lazily<byte[]> {
    private static final int STATEMENTS = Integer.MAX_VALUE;

    private final Iterator<byte[]> keys;
    private final QuadKeys quads;

    /** By number. A default graph without an entry in the dictionary keeps the ID 0. */
    private long[] ids = new long[0];

    private IdJoin(Iterator<byte[]> keys, QuadKeys quads) {
        this.keys = keys;
        this.quads = quads;
    }

    /** Returns each statement as a key of {@code quads}. */
    static JavaRDD<byte[]> join(JavaRDD<Chunk> chunks, JavaRDD<byte[]> ids, QuadKeys quads, int partitions) {
        return KeySort.within(new ByChunk(partitions), ids.union(chunks.map(IdJoin::statementsKey)))
                .mapPartitions(keys -> new IdJoin(keys, quads));
    }

    static Iterator<byte[]> idKeys(Bytes uses, long id) {
        return IntStream.range(0, uses.length() / TermKeys.USE_BYTES)
                .mapToObj(i -> ByteBuffer.allocate(TermKeys.USE_BYTES + Long.BYTES)
                        .put(uses.array(), i * TermKeys.USE_BYTES, TermKeys.USE_BYTES)
                        .putLong(id)
                        .array())
                .iterator();
    }

    private static byte[] statementsKey(Chunk chunk) {
        ByteBuffer key = ByteBuffer.allocate(TermKeys.USE_BYTES + Integer.BYTES * chunk.statements().length);
        key.putLong(chunk.id()).putInt(STATEMENTS).asIntBuffer().put(chunk.statements());
        return key.array();
    }

    @Override
    @Nullable
    Iterator<byte[]> nextBatch() {
        Arrays.fill(ids, 0);
        while (keys.hasNext()) {
            ByteBuffer key = ByteBuffer.wrap(keys.next()).position(Long.BYTES);
            int number = key.getInt();
            if (number == STATEMENTS) {
                return translate(key);
            }
            ids = number < ids.length ? ids : Arrays.copyOf(ids, 2 * number + 1);
            ids[number] = key.getLong();
        }
        return null;
    }

    private Iterator<byte[]> translate(ByteBuffer statements) {
        List<byte[]> translated = new ArrayList<>(statements.remaining() / Integer.BYTES / Chunk.COLUMNS);
        while (statements.hasRemaining()) {
            translated.add(
                    quads.of(statements.getInt(), id(statements), id(statements), id(statements), id(statements)));
        }
        return translated.iterator();
    }

    private long id(ByteBuffer statements) {
        int number = statements.getInt();
        return number < ids.length ? ids[number] : 0;
    }

    private static final class ByChunk extends Partitioner {
        private static final long serialVersionUID = 1L;

        /** The next chunks of a split take the next partitions, and the next split starts far from them. */
        private static final long SPLIT_STRIDE = 1_000_003;

        private final int partitions;

        ByChunk(int partitions) {
            this.partitions = partitions;
        }

        @Override
        public int numPartitions() {
            return partitions;
        }

        @Override
        public int getPartition(Object key) {
            ByteBuffer chunk = ByteBuffer.wrap((byte[]) key);
            return Math.floorMod(chunk.getInt() * SPLIT_STRIDE + chunk.getInt(), partitions);
        }
    }
}
