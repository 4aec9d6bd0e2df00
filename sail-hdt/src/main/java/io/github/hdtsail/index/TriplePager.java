package io.github.hdtsail.index;

import static io.github.hdtsail.index.TripleIndex.ANY;

import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * Reads the matches of a triple pattern from any offset on. Safe for any number of threads.
 *
 * <p>On the FoQ index most patterns are ranges of a trie, in which a cursor skips in constant time. The triples of a
 * predicate are scattered, so those get {@link Milestones}, from one walk when a late page is first asked for. On the k²
 * index, a pattern with a subject or an object is counted and skipped by reading its rows or columns.
 */
@InternalUseOnly
public final class TriplePager {
    private static final int BATCH = 256;

    private final TripleIndex index;
    private final MilestoneCache cache = new MilestoneCache();

    /** Creates a pager, in constant time. */
    public TriplePager(TripleIndex index) {
        this.index = index;
    }

    /** Returns the matches of a pattern, in the order of {@link TripleIndex#search}. */
    public Matches matches(long s, long p, long o) {
        long size = index.count(s, p, o);
        return new Matches() {
            @Override
            public long size() {
                return size;
            }

            @Override
            public void read(long offset, int count, Visitor visitor) {
                for (int done = 0; done < count; ) {
                    done += visit(cursorAt(s, p, o, offset + done), count - done, visitor);
                }
            }
        };
    }

    private static int visit(TripleCursor cursor, int max, Matches.Visitor visitor) {
        long[] subjects = new long[max];
        long[] predicates = new long[max];
        long[] objects = new long[max];
        int count = cursor.read(subjects, predicates, objects, 0, max);
        if (count == 0) {
            throw new IllegalArgumentException("there are fewer matches than were asked for");
        }
        for (int i = 0; i < count; i++) {
            visitor.visit(subjects[i], predicates[i], objects[i], ANY);
        }
        return count;
    }

    /** Returns a cursor before an existing match. If nothing is bound, it may end with that match's predicate. */
    TripleCursor cursorAt(long s, long p, long o, long offset) {
        if (s == ANY && o == ANY && offset > Milestones.MIN_STRIDE) {
            if (p != ANY) {
                return withinPredicate(p, offset);
            }
            if (index.orders(false, false, false).get(0) == TripleOrder.PSO) {
                return acrossPredicates(offset);
            }
        }
        TripleCursor cursor = index.search(s, p, o);
        cursor.skip(offset);
        return cursor;
    }

    private TripleCursor withinPredicate(long p, long offset) {
        Milestones subjects = cache.get(ANY, p, ANY, ANY, index.distinctSubjects(p), out -> walkKeys(p, out));
        int milestone = subjects.find(offset);
        TripleCursor cursor = index.search(ANY, p, ANY);
        cursor.seek(subjects.place(milestone));
        cursor.skip(offset - subjects.before(milestone));
        return cursor;
    }

    private void walkKeys(long p, Milestones.Builder out) {
        TripleCursor cursor = index.search(ANY, p, ANY);
        long[] keys = new long[BATCH];
        long[] counts = new long[BATCH];
        for (int count = BATCH; count == BATCH; ) {
            count = cursor.readKeys(keys, counts, 0, BATCH);
            for (int i = 0; i < count; i++) {
                out.add(keys[i], counts[i]);
            }
        }
    }

    /** Takes a step for each predicate, which is nothing beside decoding a page unless there are thousands. */
    private TripleCursor acrossPredicates(long offset) {
        if (offset >= index.size()) {
            throw new IllegalArgumentException("there is no triple " + offset);
        }
        long p = 1;
        long rest = offset;
        while (rest >= index.triples(p)) {
            rest -= index.triples(p++);
        }
        return cursorAt(ANY, p, ANY, rest);
    }
}
