package io.github.hdtsail.query;

/** Sets of variable slots, as bit masks. */
final class Slots {
    static final int LIMIT = Long.SIZE - 1;

    /** Stands for no slot, as at a pattern's constant. */
    static final int NONE = -1;

    private Slots() {}

    static long of(int slot) {
        return slot == NONE ? 0 : 1L << slot;
    }

    static long of(int[] slots) {
        long mask = 0;
        for (int slot : slots) {
            mask |= of(slot);
        }
        return mask;
    }

    static boolean has(long mask, int slot) {
        return (mask & of(slot)) != 0;
    }

    static int[] toArray(long mask) {
        int[] slots = new int[Long.bitCount(mask)];
        long rest = mask;
        for (int i = 0; rest != 0; rest &= rest - 1) {
            slots[i++] = Long.numberOfTrailingZeros(rest);
        }
        return slots;
    }
}
