package io.github.hdtsail.succinct;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Non-negative integers of varying length with direct access: Directly Addressable Codes (Brisaboa, Ladra and Navarro,
 * 2013). Each is cut into chunks of b bits, lowest first. A level holds one chunk of every integer that is that long,
 * and a bit that says whether it has another.
 *
 * <p>Space: {@code b + 1.25} bits a chunk, so it suits sequences in which small values are common. Time: one rank for
 * each chunk after the first.
 */
public final class DirectCodes {
    private final PackedInts[] chunks;

    /** One for each level but the last. */
    private final BitVector[] continues;

    private DirectCodes(PackedInts[] chunks, BitVector[] continues) {
        this.chunks = chunks;
        this.continues = continues;
    }

    /** Writes the values in chunks of 1 to 63 bits, in constant heap and one pass over them for each level. */
    public static void write(PackedInts values, int chunkBits, Path scratchDirectory, ByteSink out) throws IOException {
        long[] reaching = new long[Long.SIZE + 1];
        int levels = 1;
        for (long i = 0; i < values.size(); i++) {
            int length = Math.max(1, (PackedInts.widthOf(values.get(i)) + chunkBits - 1) / chunkBits);
            levels = Math.max(levels, length);
            for (int level = 0; level < length; level++) {
                reaching[level]++;
            }
        }
        out.writeLong(levels);
        for (int level = 0; level < levels; level++) {
            try (ScratchFile flags = new ScratchFile(scratchDirectory)) {
                BitWriter more = new BitWriter(flags.sink());
                PackedInts.Writer chunks = PackedInts.write(out, reaching[level], chunkBits);
                for (long i = 0; i < values.size(); i++) {
                    long rest = values.get(i) >>> (level * chunkBits);
                    if (level == 0 || rest != 0) {
                        chunks.add(rest & Words.lowMask(chunkBits));
                        more.add(rest >>> chunkBits != 0);
                    }
                }
                chunks.finish();
                more.finish();
                if (level < levels - 1) {
                    BitVector.write(
                            flags.bytes(), more.size(), BitVector.SPARSE_SAMPLES, BitVector.SPARSE_SAMPLES, out);
                }
            }
        }
    }

    /** Reads what {@link #write} wrote. */
    public static DirectCodes read(ByteReader in) {
        long levels = Math.max(1, in.readBounded(Long.SIZE, "the number of levels"));
        List<PackedInts> chunks = new ArrayList<>();
        List<BitVector> continues = new ArrayList<>();
        for (int level = 0; level < levels; level++) {
            chunks.add(PackedInts.read(in));
            if (level > 0) {
                in.expect(chunks.get(level).size(), continues.get(level - 1).ones(), "the number of chunks");
            }
            if (level < levels - 1) {
                continues.add(BitVector.read(in));
                in.expect(continues.get(level).size(), chunks.get(level).size(), "the number of flags");
            }
        }
        return new DirectCodes(chunks.toArray(new PackedInts[0]), continues.toArray(new BitVector[0]));
    }

    /** Returns the number of values. */
    public long size() {
        return chunks[0].size();
    }

    /** Returns the value at an index. */
    public long get(long index) {
        return chunks[0].get(index) | laterChunks(index);
    }

    /** Gets the values at so many indexes. Its short loops let the processor overlap the cache misses. */
    public void get(long[] indexes, long[] values, int count) {
        PackedInts first = chunks[0];
        for (int i = 0; i < count; i++) {
            values[i] = first.get(indexes[i]);
        }
        if (continues.length > 0) {
            BitVector longer = continues[0];
            for (int i = 0; i < count; i++) {
                if (longer.get(indexes[i])) {
                    values[i] |= laterChunks(indexes[i]);
                }
            }
        }
    }

    private long laterChunks(long index) {
        long value = 0;
        long at = index;
        for (int level = 0; level < continues.length && continues[level].get(at); level++) {
            at = continues[level].rank1(at);
            value |= chunks[level + 1].get(at) << ((level + 1) * chunks[0].width());
        }
        return value;
    }
}
