package io.github.hdtsail.query;

import io.github.hdtsail.format.NodeReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.algebra.evaluation.util.ValueComparator;
import org.jspecify.annotations.Nullable;

/**
 * The values of one ORDER BY key for some rows: each distinct one once, as a numbered <i>entry</i>. A key that is just a
 * variable is kept as IDs, and decoded only where those do not tell the order. For one thread.
 */
final class SortKeys {
    static final String PURPOSE = "ORDER BY";

    /** A row's entry and rank, and the arrays of the sort. */
    private static final int BYTES_PER_ROW = 32;

    private static final int RESERVATION = 1 << 12;

    private final Sorted.Key key;
    private final Evaluator evaluator;
    private final Execution execution;
    private final NodeReader reader;
    private final ValueComparator comparator = new ValueComparator();

    /** One of these two numbers the entries. */
    private final @Nullable KeyTable ids;

    private final Map<@Nullable Value, Integer> computed = new HashMap<>();
    private @Nullable Value[] values = new Value[Batch.MIN_ROWS];
    private int[] entries = new int[Batch.MIN_ROWS];
    private int size;
    private long used;
    private long reserved;

    SortKeys(Sorted.Key key, Evaluator evaluator, Execution execution) {
        this.key = key;
        this.evaluator = evaluator;
        this.execution = execution;
        reader = execution.space.newReader();
        ids = key.expression().variable() == Slots.NONE ? null : new KeyTable(1, execution, PURPOSE);
    }

    /** Returns an empty list for the same key. */
    SortKeys emptyCopy() {
        return new SortKeys(key, evaluator, execution);
    }

    int entryCount() {
        return ids != null ? ids.size() : computed.size();
    }

    int entryOf(int row) {
        return entries[row];
    }

    /** Returns the entry for a row of a batch, without adding the row. */
    int entry(Batch rows, int row) {
        return ids != null ? entry(ids, evaluator.id(rows, row)) : entry(evaluator.value(rows, row));
    }

    /** Returns the entry for a row of another list. */
    int entry(SortKeys other, int row) {
        int theirs = other.entries[row];
        return ids != null && other.ids != null ? entry(ids, other.ids.key(theirs, 0)) : entry(other.values[theirs]);
    }

    private int entry(KeyTable table, long id) {
        return withRoom(table.add(id));
    }

    private int entry(@Nullable Value value) {
        Integer known = computed.putIfAbsent(value, computed.size());
        return known != null ? known : keep(withRoom(computed.size() - 1), value);
    }

    private int withRoom(int entry) {
        values = entry < values.length ? values : Arrays.copyOf(values, 2 * entry);
        return entry;
    }

    private int keep(int entry, @Nullable Value value) {
        values[entry] = value;
        count(value == null ? 0 : QueryTerms.weight(value));
        return entry;
    }

    void addRow(int entry) {
        entries = size < entries.length ? entries : Arrays.copyOf(entries, 2 * size);
        entries[size++] = entry;
        count(BYTES_PER_ROW);
    }

    /** Compares two entries in the key's direction. */
    int compare(int a, int b) {
        if (a == b) {
            return 0;
        }
        int order = ids != null && execution.space.sortByIds(ids.key(a, 0), ids.key(b, 0))
                ? Long.compare(ids.key(a, 0), ids.key(b, 0))
                : comparator.compare(value(a), value(b));
        return key.ascending() ? order : -order;
    }

    private @Nullable Value value(int entry) {
        if (values[entry] == null && ids != null) {
            keep(entry, execution.terms.value(ids.key(entry, 0), reader));
        }
        return values[entry];
    }

    private void count(long bytes) {
        used += bytes;
        if (used > reserved) {
            execution.memory.reserve(used + RESERVATION - reserved, PURPOSE);
            reserved = used + RESERVATION;
        }
    }

    /** Gives the memory back. The list must not be used afterwards. */
    void release() {
        execution.memory.reserve(-reserved, PURPOSE);
        if (ids != null) {
            ids.release();
        }
    }
}
