package io.github.hdtsail.build;

import io.github.hdtsail.succinct.PackedInts;
import io.github.hdtsail.succinct.Words;

/**
 * Packs a few fields into as few words as their ranges allow, so that records sort as integers. The first field is the
 * most significant, and the first word the least. Most data sets need one word a statement.
 */
final class RecordLayout {
    private final int[] widths;
    private final int[] shifts;
    private final int bits;

    /** Lays out fields from 0 to these values. */
    RecordLayout(long... maxima) {
        widths = new int[maxima.length];
        shifts = new int[maxima.length];
        int total = 0;
        for (int field = maxima.length - 1; field >= 0; field--) {
            widths[field] = PackedInts.widthOf(maxima[field]);
            shifts[field] = widths[field] == 0 ? 0 : total;
            total += widths[field];
        }
        bits = Math.max(total, 1);
    }

    int words() {
        return (bits + Long.SIZE - 1) / Long.SIZE;
    }

    /** Returns how many low bits of a word are in use. */
    int bitsIn(int word) {
        return Math.min(Long.SIZE, bits - word * Long.SIZE);
    }

    /** Sets a field of the record at an offset, in which it must still be zero. */
    void put(long[] records, int offset, int field, long value) {
        int shift = shifts[field];
        records[offset + (shift >>> 6)] |= value << shift;
        if (straddles(field)) {
            records[offset + (shift >>> 6) + 1] |= value >>> -shift;
        }
    }

    long get(long[] record, int field) {
        int shift = shifts[field];
        long value = record[shift >>> 6] >>> shift;
        if (straddles(field)) {
            value |= record[(shift >>> 6) + 1] << -shift;
        }
        return value & Words.lowMask(widths[field]);
    }

    private boolean straddles(int field) {
        return (shifts[field] & (Long.SIZE - 1)) + widths[field] > Long.SIZE;
    }
}
