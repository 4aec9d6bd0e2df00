package io.github.hdtsail.index;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;

/** Sorts the few quads of another cursor on the heap, which spares a small graph a scan of the whole file's order. */
final class SortedQuadCursor extends QuadCursor {
    /** About 3 MB. */
    static final int MAX_QUADS = 1 << 16;

    private final String name;
    private final Iterator<long[]> rows;

    /** Sorts by one position: 0 subject, 1 predicate, 2 object. */
    SortedQuadCursor(QuadCursor quads, int key) {
        List<long[]> all = new ArrayList<>();
        while (quads.advance()) {
            all.add(new long[] {quads.subject, quads.predicate, quads.object, quads.graph});
        }
        all.sort(Comparator.comparingLong(row -> row[key]));
        name = quads.name();
        rows = all.iterator();
    }

    @Override
    boolean advance() {
        if (!rows.hasNext()) {
            return false;
        }
        long[] row = rows.next();
        subject = row[0];
        predicate = row[1];
        object = row[2];
        graph = row[3];
        return true;
    }

    @Override
    public String name() {
        return name;
    }
}
