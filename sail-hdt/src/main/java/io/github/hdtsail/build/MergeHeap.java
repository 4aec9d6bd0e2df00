package io.github.hdtsail.build;

import java.util.ArrayList;
import java.util.List;

/** Merges sorted runs through a binary heap. Space: a reference a run. Time: logarithmic in the runs, for each step. */
final class MergeHeap<R extends MergeHeap.Run<R>> {
    private final List<R> heap = new ArrayList<>();

    /** Takes runs that stand before their first entry. */
    MergeHeap(List<R> runs) {
        for (R run : runs) {
            if (run.next()) {
                heap.add(run);
            }
        }
        for (int i = heap.size() / 2 - 1; i >= 0; i--) {
            siftDown(i, heap.get(i));
        }
    }

    boolean isEmpty() {
        return heap.isEmpty();
    }

    /** Returns the run that stands on the least entry. */
    R top() {
        return heap.get(0);
    }

    /** Steps over the least entry. */
    void advance() {
        R run = top().next() ? top() : heap.remove(heap.size() - 1);
        if (!heap.isEmpty()) {
            siftDown(0, run);
        }
    }

    private void siftDown(int from, R run) {
        int at = from;
        for (int child = 2 * at + 1; child < heap.size(); child = 2 * at + 1) {
            if (child + 1 < heap.size() && heap.get(child + 1).precedes(heap.get(child))) {
                child++;
            }
            if (!heap.get(child).precedes(run)) {
                break;
            }
            heap.set(at, heap.get(child));
            at = child;
        }
        heap.set(at, run);
    }

    /** A cursor on ascending entries. */
    interface Run<R> {
        /** Steps to the next entry; false at the end. */
        boolean next();

        /** Tells whether this run's entry is below the other's. */
        boolean precedes(R other);
    }
}
