package io.github.hdtsail.index;

import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/** A sort order of triples by their IDs, most significant position first. */
@InternalUseOnly
public enum TripleOrder {
    SPO,
    SOP,
    PSO,
    POS,
    OSP,
    OPS;

    /** Returns the position that sorts the matches of a pattern: 0 subject, 1 predicate, 2 object, or -1 for none. */
    public int firstUnbound(boolean subjectBound, boolean predicateBound, boolean objectBound) {
        for (int i = 0; i < 3; i++) {
            int position = position(i);
            if (!(position == 0 ? subjectBound : position == 1 ? predicateBound : objectBound)) {
                return position;
            }
        }
        return -1;
    }

    /** Returns the position that is the first, second or third sort key: 0 subject, 1 predicate, 2 object. */
    public int position(int key) {
        char letter = name().charAt(key);
        return letter == 'S' ? 0 : letter == 'P' ? 1 : 2;
    }
}
