package io.github.hdtsail.spark;

import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.PackedInts;
import java.util.Arrays;

/** Numbers within keys. They are big-endian and never negative, so they sort as their bytes do. */
final class Keys {
    static final int SHARD_BYTES = 2;

    private Keys() {}

    /** Returns a key that so far holds only its shard. */
    static Bytes start(int shard) {
        return append(new Bytes(), shard, SHARD_BYTES);
    }

    static int shard(byte[] key) {
        return (int) read(key, 0, SHARD_BYTES);
    }

    static Bytes append(Bytes key, long value, int width) {
        for (int i = width - 1; i >= 0; i--) {
            key.append((int) (value >>> (i * Byte.SIZE)));
        }
        return key;
    }

    static long read(byte[] key, int offset, int width) {
        long value = 0;
        for (int i = offset; i < offset + width; i++) {
            value = (value << Byte.SIZE) | (key[i] & 0xFF);
        }
        return value;
    }

    /** Returns the number of bytes that the values up to {@code max} need. */
    static int widthOf(long max) {
        return (PackedInts.widthOf(max) + Byte.SIZE - 1) / Byte.SIZE;
    }

    static byte[] toArray(Bytes key) {
        return Arrays.copyOf(key.array(), key.length());
    }
}
