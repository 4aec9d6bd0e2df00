package io.github.hdtsail.index;

import java.util.List;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * Answers the eight triple patterns on the dictionary's node and predicate IDs. {@link #ANY} is the wildcard; any other
 * number, a negative or too large one included, matches only itself. Safe for any number of threads.
 */
@InternalUseOnly
public interface TripleIndex {
    /** The wildcard. */
    long ANY = 0;

    /** Returns the number of triples. */
    long size();

    /** Returns the exact number of triples that match. */
    long count(long subject, long predicate, long object);

    /** Returns the count, or where that would take as long as reading the matches, an estimate of it. */
    default long estimate(long subject, long predicate, long object) {
        return count(subject, predicate, object);
    }

    /** Returns how many times as long a scan takes as on the fastest index. */
    default double scanFactor() {
        return 1;
    }

    /** Returns the number of triples with the predicate, in constant time. */
    long triples(long predicate);

    /** Returns the number of subjects that have the predicate, in constant time. */
    long distinctSubjects(long predicate);

    /** Returns the number of objects that the predicate has, in constant time. */
    long distinctObjects(long predicate);

    /** Returns the orders in which patterns with these positions bound can be read: at least one, cheapest first. */
    default List<TripleOrder> orders(boolean subject, boolean predicate, boolean object) {
        if (subject) {
            return List.of(object && !predicate ? TripleOrder.SOP : TripleOrder.SPO);
        }
        if (object) {
            return List.of(TripleOrder.OPS);
        }
        return predicate ? List.of(TripleOrder.PSO, TripleOrder.POS) : List.of(TripleOrder.SPO, TripleOrder.OPS);
    }

    /** Throws unless the order is one of the pattern's. */
    default void requireOrder(boolean subject, boolean predicate, boolean object, TripleOrder order) {
        if (!orders(subject, predicate, object).contains(order)) {
            throw new IllegalArgumentException("this pattern cannot be read in " + order + " order");
        }
    }

    /** Returns roughly how many nanoseconds it takes to find the matches of one node with a predicate, or with any. */
    double lookupCost(long predicate);

    /** Returns a cursor for patterns with these positions bound, in one of their {@link #orders}. It starts empty. */
    TripleCursor cursor(boolean subject, boolean predicate, boolean object, TripleOrder order);

    /** Returns a cursor on the matches of a pattern, in the cheapest order. */
    default TripleCursor search(long subject, long predicate, long object) {
        boolean s = subject != ANY;
        boolean p = predicate != ANY;
        boolean o = object != ANY;
        TripleCursor cursor = cursor(s, p, o, orders(s, p, o).get(0));
        cursor.reset(subject, predicate, object);
        return cursor;
    }
}
