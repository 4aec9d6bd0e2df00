package io.github.hdtsail.query;

import java.util.Arrays;

/** Sorts the rows of a batch by one column, by radix on the bits in which its IDs differ. For one thread. */
final class RowSorter {
    private static final int DIGIT_BITS = 8;

    /** IDs that agree in this many leading bits lie close enough together in the index. */
    private static final int MAX_PASSES = 2;

    private final int[] places = new int[(1 << DIGIT_BITS) + 1];
    private int[] rows = new int[Batch.MAX_ROWS];
    private int[] spare = new int[Batch.MAX_ROWS];

    /** Returns the row numbers, in an array that the next call reuses. */
    int[] sort(long[] keys, int count) {
        long differing = 0;
        for (int i = 0; i < count; i++) {
            differing |= keys[i] ^ keys[0];
            rows[i] = i;
        }
        int bits = Long.SIZE - Long.numberOfLeadingZeros(differing);
        for (int shift = Math.max(0, bits - MAX_PASSES * DIGIT_BITS); shift < bits; shift += DIGIT_BITS) {
            Arrays.fill(places, 0);
            for (int i = 0; i < count; i++) {
                places[digit(keys[i], shift) + 1]++;
            }
            for (int digit = 1; digit < places.length; digit++) {
                places[digit] += places[digit - 1];
            }
            for (int i = 0; i < count; i++) {
                spare[places[digit(keys[rows[i]], shift)]++] = rows[i];
            }
            int[] sorted = spare;
            spare = rows;
            rows = sorted;
        }
        return rows;
    }

    private static int digit(long key, int shift) {
        return (int) (key >>> shift) & ((1 << DIGIT_BITS) - 1);
    }
}
