package io.github.hdtsail.query;

import java.util.Arrays;

/**
 * Numbers distinct tuples of IDs from 0, in the order in which they are added: the hash table under groups, joins,
 * DISTINCT and paths. For one thread, or for any number that only look.
 *
 * <p>Space: the tuple and 8 to 16 bytes of table a key, twice that while it grows. Time: expected constant.
 */
final class KeyTable {
    private static final int INITIAL_KEYS = 8;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final int width;
    private final Execution execution;
    private final String purpose;
    private long[] keys = new long[0];

    /** One more than a key's number, or 0. Twice as long as there is room for keys. */
    private int[] table = new int[0];

    private int shift;
    private int size;

    KeyTable(int width, Execution execution, String purpose) {
        this.width = width;
        this.execution = execution;
        this.purpose = purpose;
        resize(INITIAL_KEYS);
    }

    int size() {
        return size;
    }

    long key(int number, int column) {
        return keys[number * width + column];
    }

    void copyKey(int number, long[] target) {
        System.arraycopy(keys, number * width, target, 0, width);
    }

    /** Makes the batch a copy of some keys, with their first columns in these slots. */
    void read(int first, int count, int[] slots, Batch target) {
        for (int i = 0; i < slots.length; i++) {
            long[] column = target.own(slots[i], count);
            for (int row = 0; row < count; row++) {
                column[row] = key(first + row, i);
            }
        }
        target.size = count;
    }

    /** Returns the number of a key of width 1, which is the former size if it is new. */
    int add(long key) {
        int mask = table.length - 1;
        int slot = (int) ((key * GOLDEN_RATIO) >>> shift);
        for (int entry = table[slot]; entry != 0; slot = (slot + 1) & mask, entry = table[slot]) {
            if (keys[entry - 1] == key) {
                return entry - 1;
            }
        }
        keys[size] = key;
        return claim(slot);
    }

    /** Returns the number of a key, which is the former size if it is new. */
    int add(long[] key) {
        if (width == 1) {
            return add(key[0]);
        }
        int slot = slotOf(key);
        if (table[slot] != 0) {
            return table[slot] - 1;
        }
        System.arraycopy(key, 0, keys, size * width, width);
        return claim(slot);
    }

    /** Returns the number of a key, or -1. */
    int find(long[] key) {
        return table[slotOf(key)] - 1;
    }

    /** Forgets all keys, in time proportional to their number. */
    void clear() {
        if (table.length > Batch.MAX_ROWS && size < table.length / Long.SIZE) {
            execution.memory.reserve(-(long) Long.BYTES * keys.length, purpose);
            keys = new long[0];
            size = 0;
            resize(INITIAL_KEYS);
        }
        Arrays.fill(table, 0);
        size = 0;
    }

    /** Gives the memory back. The table must not be used afterwards. */
    void release() {
        execution.memory.reserve(-(long) Long.BYTES * keys.length - (long) Integer.BYTES * table.length, purpose);
    }

    private int slotOf(long[] key) {
        int mask = table.length - 1;
        int slot = home(key, 0);
        while (table[slot] != 0 && !matches(table[slot] - 1, key)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean matches(int number, long[] key) {
        for (int i = 0; i < width; i++) {
            if (keys[number * width + i] != key[i]) {
                return false;
            }
        }
        return true;
    }

    private int home(long[] array, int offset) {
        long hash = 0;
        for (int i = 0; i < width; i++) {
            hash = (Long.rotateLeft(hash, Integer.SIZE - 1) ^ array[offset + i]) * GOLDEN_RATIO;
        }
        return (int) (hash >>> shift);
    }

    private int claim(int slot) {
        table[slot] = ++size;
        if (size == table.length / 2) {
            resize(size * (size < Batch.MAX_ROWS ? 4L : 2L));
        }
        return size - 1;
    }

    private void resize(long room) {
        keys = execution.memory.grow(keys, room * width, purpose);
        execution.memory.reserveArray(2 * room, Integer.BYTES, purpose);
        execution.memory.reserve(-(long) Integer.BYTES * table.length, purpose);
        table = new int[(int) (2 * room)];
        shift = Long.numberOfLeadingZeros(table.length - 1L);
        for (int number = 0; number < size; number++) {
            int slot = home(keys, number * width);
            while (table[slot] != 0) {
                slot = (slot + 1) & (table.length - 1);
            }
            table[slot] = number + 1;
            if ((number & 0xFFFF) == 0xFFFF) {
                execution.check();
            }
        }
    }

    /** Writes a row's IDs in these slots to the key, and returns it. */
    static long[] keyOf(Batch batch, int row, int[] slots, long[] key) {
        for (int i = 0; i < slots.length; i++) {
            key[i] = batch.get(slots[i], row);
        }
        return key;
    }
}
