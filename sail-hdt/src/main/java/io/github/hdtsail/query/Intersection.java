package io.github.hdtsail.query;

import io.github.hdtsail.index.TripleCursor;
import java.util.List;
import java.util.StringJoiner;

/**
 * Binds one variable from several patterns at once, by leapfrogging over their sorted lists (Veldhuizen, "Leapfrog
 * Triejoin", 2014). The work follows the shortest list, and no pattern's own matches are ever built.
 */
final class Intersection extends Step {
    private static final long END = Long.MAX_VALUE;
    private static final int CHECK_MASK = (1 << 12) - 1;

    private final List<Pattern> patterns;
    private final int slot;
    private final long certain;
    private final long carried;

    /** Takes patterns whose only unbound position is the slot, as subject or object. */
    Intersection(List<Pattern> patterns, int slot, Plan before, long needed, double estimate) {
        super(estimate);
        this.patterns = patterns;
        this.slot = slot;
        certain = before.certain;
        carried = before.possible & needed;
    }

    @Override
    String describe(Labels labels) {
        StringJoiner text = new StringJoiner(" ", "Leapfrog on " + labels.slot(slot) + " ", "");
        patterns.forEach(pattern -> text.add(labels.pattern(pattern, certain)));
        return text.toString();
    }

    @Override
    Operator create(Execution execution) {
        SortedList[] lists = new SortedList[patterns.size()];
        for (int i = 0; i < lists.length; i++) {
            Pattern pattern = patterns.get(i);
            TripleCursor cursor = pattern.cursor(
                    certain, pattern.orders(certain, execution.index).get(0), execution.index);
            lists[i] = new SortedList(cursor, pattern.positionOf(slot) == Pattern.SUBJECT);
        }
        return new Expander(execution, carried) {
            private long[] column = {};
            private long candidate;
            private int leaps;

            @Override
            void prepare() {
                column = output.own(slot, capacity);
            }

            @Override
            void start(int row) {
                candidate = 1;
                for (int i = 0; i < lists.length && candidate != END; i++) {
                    patterns.get(i).reset(lists[i].cursor, input, row, execution.space);
                    candidate = lists[i].restart(candidate);
                }
            }

            @Override
            int fill(int offset, int max) {
                int count = 0;
                int agreeing = 0;
                for (int i = 0; count < max && candidate != END; i = i + 1 == lists.length ? 0 : i + 1) {
                    long found = lists[i].ceiling(candidate);
                    agreeing = found == candidate ? agreeing + 1 : 1;
                    candidate = found;
                    if (agreeing == lists.length) {
                        column[offset + count++] = candidate++;
                        agreeing = 0;
                    }
                    if ((++leaps & CHECK_MASK) == 0) {
                        execution.check();
                    }
                }
                return count;
            }
        };
    }

    /** A cursor behind a buffer, which is long while the leaps are short. */
    private static final class SortedList {
        private static final int MIN_READ = 2;
        private static final int MAX_READ = 64;

        private final TripleCursor cursor;
        private final boolean subjects;
        private final long[] buffer = new long[MAX_READ];
        private int readSize = MIN_READ;
        private int at;
        private int buffered;
        private int hits;
        private boolean exhausted;

        SortedList(TripleCursor cursor, boolean subjects) {
            this.cursor = cursor;
            this.subjects = subjects;
        }

        long restart(long key) {
            exhausted = false;
            return refill(key);
        }

        /** Returns the least entry that is at least the key, which must not descend from call to call. */
        long ceiling(long key) {
            if (buffered == 0 || buffer[buffered - 1] < key) {
                return exhausted ? END : refill(key);
            }
            hits++;
            while (buffer[at] < key) {
                at++;
            }
            return buffer[at];
        }

        private long refill(long key) {
            readSize =
                    hits * Long.BYTES >= readSize ? Math.min(2 * readSize, MAX_READ) : Math.max(readSize / 2, MIN_READ);
            cursor.seek(key);
            buffered = cursor.read(subjects ? buffer : null, null, subjects ? null : buffer, 0, readSize);
            exhausted = buffered < readSize;
            at = 0;
            hits = 0;
            return buffered == 0 ? END : buffer[0];
        }
    }
}
