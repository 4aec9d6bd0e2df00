package io.github.hdtsail.succinct;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Operations on 64 bits at a time. Words are little-endian: the first byte is the lowest. */
public final class Words {
    /** The lowest bit of each byte. */
    public static final long LOW_BITS = 0x0101010101010101L;

    /** The highest bit of each byte. */
    public static final long HIGH_BITS = 0x8080808080808080L;

    private static final VarHandle IN_ARRAY =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** At {@code rank << 8 | b}: the position of the one of that rank in the byte b. */
    private static final byte[] SELECT_IN_BYTE = new byte[Byte.SIZE << Byte.SIZE];

    static {
        for (int b = 0; b < 256; b++) {
            int rank = 0;
            for (int rest = b; rest != 0; rest &= rest - 1) {
                SELECT_IN_BYTE[rank++ << Byte.SIZE | b] = (byte) Integer.numberOfTrailingZeros(rest);
            }
        }
    }

    private Words() {}

    /** Returns the eight bytes from {@code offset} on. */
    public static long get(byte[] array, int offset) {
        return (long) IN_ARRAY.get(array, offset);
    }

    /** Sets the eight bytes from {@code offset} on. */
    public static void set(byte[] array, int offset, long word) {
        IN_ARRAY.set(array, offset, word);
    }

    /** Returns a word whose {@code count} lowest bits are set, for a count from 0 to 64. */
    public static long lowMask(int count) {
        return count == Long.SIZE ? -1L : (1L << count) - 1;
    }

    /** Returns 0 if no byte is zero, otherwise a word whose {@link #firstByte} is the first zero byte. */
    public static long zeroBytes(long word) {
        return (word - LOW_BITS) & ~word & HIGH_BITS;
    }

    /** Returns the index of the first byte that is not zero, or 8. */
    public static int firstByte(long word) {
        return Long.numberOfTrailingZeros(word) >>> 3;
    }

    /**
     * Returns the position of the one that has {@code rank} ones below it, which must exist. Branch-free, after Vigna,
     * "Broadword Implementation of Rank/Select Queries" (2008).
     */
    public static int select(long word, int rank) {
        long pairs = word - (word >>> 1 & 0x5555555555555555L);
        long nibbles = (pairs & 0x3333333333333333L) + (pairs >>> 2 & 0x3333333333333333L);
        long onesThroughByte = ((nibbles + (nibbles >>> 4)) & 0x0F0F0F0F0F0F0F0FL) * LOW_BITS;
        long bytesPassed = ((rank * LOW_BITS | HIGH_BITS) - onesThroughByte) & HIGH_BITS;
        int shift = Long.bitCount(bytesPassed) * Byte.SIZE;
        int rankInByte = rank - (int) (onesThroughByte << Byte.SIZE >>> shift & 0xFF);
        return shift + SELECT_IN_BYTE[rankInByte << Byte.SIZE | (int) (word >>> shift & 0xFF)];
    }
}
