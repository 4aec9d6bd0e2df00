package io.github.hdtsail.query;

/** Rows kept on the heap, with their weights, counted against the query's memory: 8 bytes a cell, doubling. */
final class RowStore {
    private final int[] slots;
    private final QueryMemory memory;
    private final String purpose;

    /** A column for each slot, and the weights last. */
    private final long[][] columns;

    private int size;

    RowStore(long slotMask, QueryMemory memory, String purpose) {
        slots = Slots.toArray(slotMask);
        this.memory = memory;
        this.purpose = purpose;
        columns = new long[slots.length + 1][0];
    }

    int size() {
        return size;
    }

    int[] slots() {
        return slots;
    }

    /** Returns a cell by the index of its slot among {@link #slots()}. */
    long get(int column, int row) {
        return columns[column][row];
    }

    long weight(int row) {
        return columns[slots.length][row];
    }

    void add(Batch batch, int row) {
        makeRoom();
        for (int i = 0; i < slots.length; i++) {
            columns[i][size] = batch.get(slots[i], row);
        }
        columns[slots.length][size++] = batch.weight(row);
    }

    /** Adds a row of a store with the same slots. */
    void add(RowStore other, int row) {
        makeRoom();
        for (int i = 0; i < columns.length; i++) {
            columns[i][size] = other.columns[i][row];
        }
        size++;
    }

    private void makeRoom() {
        if (size == columns[0].length) {
            for (int i = 0; i < columns.length; i++) {
                columns[i] = memory.grow(columns[i], Math.max(Batch.MIN_ROWS, 2L * size), purpose);
            }
        }
    }

    /** Makes the batch a copy of {@code count} rows, whose numbers are in {@code rows} from an offset on. */
    Batch read(int[] rows, int offset, int count, Batch target) {
        for (int i = 0; i < columns.length; i++) {
            long[] column = i < slots.length ? target.own(slots[i], count) : target.ownWeights(count);
            for (int k = 0; k < count; k++) {
                column[k] = columns[i][rows[offset + k]];
            }
        }
        target.size = count;
        return target;
    }

    /** Gives the memory back. The rows must not be used afterwards. */
    void release() {
        memory.reserve(-(long) Long.BYTES * columns.length * columns[0].length, purpose);
    }
}
