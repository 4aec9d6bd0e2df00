package io.github.hdtsail.index;

import java.util.Arrays;

/**
 * Sampled prefix sums, for finding the n-th match of a pattern whose matches can only be counted by walking them. The
 * walk visits <i>places</i> that a cursor can jump to, each with any number of matches. Every so often, a milestone notes
 * a place that has a match, and the number of matches before it.
 *
 * <p>Space: 16 bytes for every {@value #MIN_STRIDE} places, and at most 128 KiB. Time: a binary search, after which a
 * match is less than one stride of places away. Immutable.
 */
final class Milestones {
    /** Walking this many places costs less than decoding a page. */
    static final int MIN_STRIDE = 128;

    private static final int MAX_MILESTONES = 8192;

    private final long[] places;

    /** Ascends strictly, and ends with the total. */
    private final long[] before;

    private Milestones(long[] places, long[] before) {
        this.places = places;
        this.before = before;
    }

    long total() {
        return before[places.length];
    }

    /** Returns the last milestone at or before a match, which counts from 0 and is below the total. */
    int find(long match) {
        int found = Arrays.binarySearch(before, match);
        return found >= 0 ? found : ~found - 1;
    }

    long place(int milestone) {
        return places[milestone];
    }

    /** Returns the number of matches before a milestone, or for the one past the last, the total. */
    long before(int milestone) {
        return before[milestone];
    }

    /** Takes every place of a walk in turn. */
    static final class Builder {
        private final long stride;
        private final long[] places;
        private final long[] before;
        private int size;
        private long total;
        private long untilNext;

        Builder(long maxPlaces) {
            stride = Math.max(MIN_STRIDE, maxPlaces / MAX_MILESTONES + 1);
            places = new long[(int) (maxPlaces / stride) + 1];
            before = new long[places.length + 1];
        }

        void add(long place, long matches) {
            if (untilNext <= 0 && matches > 0) {
                places[size] = place;
                before[size++] = total;
                untilNext = stride;
            }
            untilNext--;
            total += matches;
        }

        Milestones build() {
            before[size] = total;
            return new Milestones(Arrays.copyOf(places, size), Arrays.copyOf(before, size + 1));
        }
    }
}
