package io.github.hdtsail.query;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The solutions of a standalone plan, found by the slots that both sides of a join always bind. The first thread to
 * need it builds it.
 *
 * <p>Space: the rows, a {@link KeyTable} of their keys, and two links. Time: constant for each row with a probe's key.
 */
final class HashTable {
    static final int NO_ROW = -1;

    private static final String PURPOSE = "a hash join";

    private final Plan plan;
    private final int[] keySlots;
    private final long otherSlots;
    private @Nullable Built built;

    HashTable(Plan plan, long keySlots, long otherSlots) {
        this.plan = plan;
        this.keySlots = Slots.toArray(keySlots);
        this.otherSlots = otherSlots;
    }

    Probe probe(Execution execution) {
        return new Probe(build(execution));
    }

    private synchronized Built build(Execution execution) {
        if (built == null) {
            built = new Built(execution);
        }
        return built;
    }

    private final class Built {
        final RowStore rows;
        final KeyTable keys;
        final int[] first;
        final int[] next;

        Built(Execution execution) {
            rows = new RowStore(otherSlots, execution.memory, PURPOSE);
            keys = new KeyTable(keySlots.length, execution, PURPOSE);
            long[] key = new long[keySlots.length];
            int[] links = {};
            Operator source = plan.start(execution);
            for (Batch batch = source.next(); batch != null; batch = source.next()) {
                if (rows.size() + batch.size > links.length) {
                    long length = 2L * rows.size() + batch.size;
                    execution.memory.reserveArray(length, Integer.BYTES, PURPOSE);
                    links = Arrays.copyOf(links, (int) length);
                }
                for (int row = 0; row < batch.size; row++) {
                    links[rows.size()] = keys.add(KeyTable.keyOf(batch, row, keySlots, key));
                    rows.add(batch, row);
                }
            }
            execution.memory.reserveArray(keys.size(), Integer.BYTES, PURPOSE);
            first = new int[keys.size()];
            Arrays.fill(first, NO_ROW);
            // Backwards, so that the rows of a key keep their order.
            for (int row = rows.size() - 1; row >= 0; row--) {
                int number = links[row];
                links[row] = first[number];
                first[number] = row;
            }
            next = links;
        }
    }

    /** One thread's walk over the rows that are compatible with a probing row. */
    final class Probe {
        private final Built table;
        private final long[] key = new long[keySlots.length];
        private final long[] bound;
        private int candidate;

        private Probe(Built table) {
            this.table = table;
            bound = new long[table.rows.slots().length];
        }

        RowStore rows() {
            return table.rows;
        }

        /** Returns the probing row's ID in one of the stored columns. */
        long bound(int column) {
            return bound[column];
        }

        /** Starts on a row, of which only these stored slots may be bound. */
        void start(Batch batch, int row, long shared) {
            int number = table.keys.find(KeyTable.keyOf(batch, row, keySlots, key));
            candidate = number < 0 ? NO_ROW : table.first[number];
            int[] slots = table.rows.slots();
            for (int i = 0; shared != 0 && i < slots.length; i++) {
                bound[i] = Slots.has(shared, slots[i]) ? batch.get(slots[i], row) : TermSpace.UNBOUND;
            }
        }

        /** Returns the next compatible row, or {@link #NO_ROW}. */
        int next() {
            while (candidate != NO_ROW) {
                int row = candidate;
                candidate = table.next[row];
                if (isCompatible(row)) {
                    return row;
                }
            }
            return NO_ROW;
        }

        private boolean isCompatible(int row) {
            for (int i = 0; i < bound.length; i++) {
                long own = bound[i];
                if (own != TermSpace.UNBOUND
                        && table.rows.get(i, row) != own
                        && table.rows.get(i, row) != TermSpace.UNBOUND) {
                    return false;
                }
            }
            return true;
        }
    }
}
