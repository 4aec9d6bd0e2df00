package io.github.hdtsail.query;

import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.index.TripleCursor;
import io.github.hdtsail.index.TripleIndex;
import io.github.hdtsail.index.TripleOrder;
import java.util.List;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/** A triple pattern whose variables are all different. Positions are 0 subject, 1 predicate and 2 object. */
final class Pattern extends Node {
    static final int SUBJECT = 0;
    static final int PREDICATE = 1;
    static final int OBJECT = 2;
    static final int POSITIONS = 3;

    final int[] slots;
    final @Nullable Value[] values;

    /** The index's ID of each constant, and its wildcard at each variable. */
    final long[] ids;

    /** The number of triples that match the constants: exact if the index can tell at little cost. */
    final long count;

    /** What finding the matches of one subject or object costs. */
    final double lookupCost;

    /** The number of terms at each position, among all triples with the pattern's predicate. */
    private final long[] distinct = new long[POSITIONS];

    Pattern(int[] slots, @Nullable Value[] values, long[] ids, Execution execution) {
        super(Slots.of(slots), 0, 0, 0);
        this.slots = slots;
        this.values = values;
        this.ids = ids;
        TripleIndex index = execution.index;
        count = index.estimate(ids[SUBJECT], ids[PREDICATE], ids[OBJECT]);
        lookupCost = index.lookupCost(ids[PREDICATE]);
        Dictionary dictionary = execution.engine.store().dictionary();
        boolean anyPredicate = ids[PREDICATE] == TripleIndex.ANY;
        distinct[SUBJECT] = (anyPredicate ? dictionary.subjectCount() : index.distinctSubjects(ids[PREDICATE]));
        distinct[PREDICATE] = Math.min(dictionary.predicateCount(), count);
        distinct[OBJECT] = (anyPredicate ? dictionary.objectCount() : index.distinctObjects(ids[PREDICATE]));
    }

    /** Returns the other one of subject and object. */
    static int opposite(int position) {
        return OBJECT - position;
    }

    boolean isConstant(int position) {
        return slots[position] == Slots.NONE;
    }

    boolean isBound(int position, long bound) {
        return isConstant(position) || Slots.has(bound, slots[position]);
    }

    /** Returns the position of a slot, or -1. */
    int positionOf(int slot) {
        return slots[SUBJECT] == slot
                ? SUBJECT
                : slots[OBJECT] == slot ? OBJECT : slots[PREDICATE] == slot ? PREDICATE : -1;
    }

    double distinct(int position) {
        return (double) Math.max(1, distinct[position]);
    }

    /** Returns the exact number of subjects or objects that the pattern's predicate has, or that all have. */
    long terms(int position) {
        return distinct[position];
    }

    List<TripleOrder> orders(long bound, TripleIndex index) {
        return index.orders(isBound(SUBJECT, bound), isBound(PREDICATE, bound), isBound(OBJECT, bound));
    }

    TripleCursor cursor(long bound, TripleOrder order, TripleIndex index) {
        return index.cursor(isBound(SUBJECT, bound), isBound(PREDICATE, bound), isBound(OBJECT, bound), order);
    }

    /** Returns the position by which the matches ascend in an order, or -1 if all are bound. */
    int leading(long bound, TripleOrder order) {
        return order.firstUnbound(isBound(SUBJECT, bound), isBound(PREDICATE, bound), isBound(OBJECT, bound));
    }

    /** Returns the index's ID at a position for a row: the wildcard if the row leaves it unbound. */
    long id(int position, Batch rows, int row, TermSpace space) {
        if (slots[position] == Slots.NONE) {
            return ids[position];
        }
        long term = rows.get(slots[position], row);
        return position == PREDICATE && term != TermSpace.UNBOUND ? space.asPredicate(term) : term;
    }

    /** Starts a cursor on the pattern with a row's bindings filled in. */
    void reset(TripleCursor cursor, Batch rows, int row, TermSpace space) {
        cursor.reset(id(SUBJECT, rows, row, space), id(PREDICATE, rows, row, space), id(OBJECT, rows, row, space));
    }

    /** Returns the cost of one lookup that finds so many matches. */
    double cost(long bound, double matches) {
        boolean scan = !isBound(SUBJECT, bound) && !isBound(OBJECT, bound);
        double lists = scan ? Math.min(matches, Math.min(distinct(SUBJECT), distinct(OBJECT))) : 0;
        boolean check = isBound(SUBJECT, bound) && isBound(OBJECT, bound);
        return (check ? Math.min(lookupCost, Estimate.DEAREST_CHECK) : lookupCost)
                + matches * Estimate.ROW
                + lists * Estimate.PAIR;
    }

    @Override
    Estimate computeEstimate(long bound, Planner planner) {
        double matches = (double) count;
        for (int position = 0; position < POSITIONS; position++) {
            matches /= Slots.has(bound, slots[position]) ? distinct(position) : 1;
        }
        return new Estimate(matches, cost(bound, matches));
    }

    @Override
    void plan(Plan plan, Demand demand, Planner planner) {
        Block.of(this).plan(plan, demand, planner);
    }
}
