package io.github.hdtsail.query;

import io.github.hdtsail.index.TripleOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the cheapest way to join a plan's rows with one pattern. */
final class PatternPlanner {
    /** Larger tables fall out of the processor's caches, and are then no faster than the index. */
    private static final double MAX_HASHED_ROWS = 200_000;

    private static final int BYTES_PER_HASHED_ROW = 256;

    /** Lookups that take less time than this in all gain nothing from being sorted. */
    private static final double MIN_NANOS_TO_SORT = 180_000;

    private final Pattern pattern;
    private final Plan plan;
    private final Demand demand;
    private final Planner planner;
    private final double estimate;
    private final List<TripleOrder> orders;
    private final long free;
    private final long bound;

    /** Whether every row binds the same positions. */
    private final boolean steady;

    PatternPlanner(Pattern pattern, Plan plan, Demand demand, Planner planner, double fanout) {
        this.pattern = pattern;
        this.plan = plan;
        this.demand = demand;
        this.planner = planner;
        estimate = plan.rows * fanout;
        orders = pattern.orders(plan.certain, planner.execution.index);
        free = pattern.certain & ~plan.certain;
        bound = pattern.certain & plan.certain;
        steady = (free & plan.possible) == 0;
    }

    /**
     * Appends the join.
     *
     * @param wantedOrder the slot by which later steps would like the rows sorted, if any
     * @param alone whether the pattern is all of its block
     */
    void plan(int wantedOrder, boolean alone) {
        long read = free & demand.slots();
        // The weights of a cross product soon pass what a long holds, so its rows are enumerated.
        boolean connected = bound != 0 || read != 0 || alone || !demand.counted();
        boolean folds = steady && (free == 0 || (planner.folds && connected));
        boolean readsMatches = read != 0 || !folds;
        if (steady && joinsWholePattern(readsMatches)) {
            plan.bind(pattern.certain, 0);
            return;
        }
        if (!readsMatches) {
            plan.add(new CountJoin(pattern, plan, orders.get(0), demand, estimate));
        } else if (!(folds && read != free && Long.bitCount(read) == 1 && scanKeys(Long.numberOfTrailingZeros(read)))) {
            lookUp(wantedOrder);
        }
        plan.bind(pattern.certain, 0);
    }

    /** With many rows, reading the whole pattern once, to merge or to hash it, beats a lookup for each. */
    private boolean joinsWholePattern(boolean readsMatches) {
        if (Long.bitCount(bound) != 1 || !pattern.isConstant(Pattern.PREDICATE)) {
            return false;
        }
        int key = Long.numberOfTrailingZeros(bound);
        int position = pattern.positionOf(key);
        double lists = free == 0 ? 0 : pattern.distinct(position);
        double rows = readsMatches || free == 0 ? (double) pattern.count : lists;
        double scanning = rows * Estimate.ROW + lists * (readsMatches ? Estimate.PAIR : Estimate.ROW);
        scanning = pattern.lookupCost + scanning * planner.execution.index.scanFactor();
        double saved = plan.rows * (pattern.cost(bound, 0) - Estimate.HASH_PROBE);
        TripleOrder order = leadingWith(position, 0);
        if (plan.sortedBy == key && order != null && scanning < saved) {
            plan.add(new MergeJoin(pattern, plan, order, readsMatches, demand, estimate));
            return true;
        }
        boolean fits = rows <= MAX_HASHED_ROWS
                && rows * BYTES_PER_HASHED_ROW <= (double) planner.execution.engine.memoryLimit();
        if (fits && !demand.sliced() && scanning + rows * Estimate.HASH_INSERT < saved) {
            HashJoin.plan(plan, pattern, demand, planner, estimate);
            return true;
        }
        return false;
    }

    private boolean scanKeys(int slot) {
        int position = pattern.positionOf(slot);
        TripleOrder order = leadingWith(position, plan.certain);
        if (order == null && (position != Pattern.PREDICATE || Long.bitCount(free) < Pattern.POSITIONS)) {
            return false;
        }
        noteOrder(position);
        plan.add(new KeyScan(pattern, plan, order == null ? orders.get(0) : order, position, demand, estimate));
        return true;
    }

    private void lookUp(int wantedOrder) {
        TripleOrder order =
                wantedOrder == Slots.NONE ? null : leadingWith(pattern.positionOf(wantedOrder), plan.certain);
        if (order == null && pattern.distinct(Pattern.OBJECT) < pattern.distinct(Pattern.SUBJECT)) {
            // Fewer and longer lists are faster to read.
            order = leadingWith(Pattern.OBJECT, plan.certain);
        }
        order = order == null ? orders.get(0) : order;
        int key = pattern.slots[pattern.isBound(Pattern.SUBJECT, plan.certain) ? Pattern.SUBJECT : Pattern.OBJECT];
        boolean sorts = plan.rows * pattern.lookupCost >= MIN_NANOS_TO_SORT
                && Slots.has(bound, key)
                && key != plan.sortedBy
                && !plan.ordered
                && !Slots.has(demand.slots(), plan.sortedBy);
        IndexJoin join = new IndexJoin(pattern, plan, order, demand.slots(), sorts ? key : Slots.NONE, estimate);
        plan.sortedBy = sorts ? Slots.NONE : plan.sortedBy;
        noteOrder(steady ? pattern.leading(plan.certain, order) : -1);
        plan.add(join);
    }

    /** The matches of a single row are in the index's order. Predicates are not, as terms. */
    private void noteOrder(int leading) {
        if (plan.rows <= 1 && (leading == Pattern.SUBJECT || leading == Pattern.OBJECT)) {
            plan.sortedBy = pattern.slots[leading];
        }
    }

    private @Nullable TripleOrder leadingWith(int position, long boundSlots) {
        for (TripleOrder order : pattern.orders(boundSlots, planner.execution.index)) {
            if (pattern.leading(boundSlots, order) == position) {
                return order;
            }
        }
        return null;
    }
}
