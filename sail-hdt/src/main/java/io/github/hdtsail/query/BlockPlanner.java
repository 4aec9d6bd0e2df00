package io.github.hdtsail.query;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plans one {@link Block}: orders its parts, moves its filters forward, and picks a join for each pattern. */
final class BlockPlanner {
    /** With shorter lists than this, checking each entry costs less than setting up a leapfrog. */
    private static final double MIN_LEAPFROG_FANOUT = 3;

    private final Block block;
    private final Plan plan;
    private final Demand demand;
    private final Planner planner;
    private final List<Stage> stages = new ArrayList<>();
    private final List<Tail> waiting;
    private long certain;
    private long possible;

    BlockPlanner(Block block, Plan plan, Demand demand, Planner planner) {
        this.block = block;
        this.plan = plan;
        this.demand = demand;
        this.planner = planner;
        waiting = new ArrayList<>(block.tails);
        certain = plan.certain;
        possible = plan.possible;
    }

    void plan() {
        scheduleParts();
        while (!waiting.isEmpty()) {
            scheduleTail(waiting.remove(0));
            scheduleFilters(0, true);
        }
        long needed = demand.slots();
        for (int i = stages.size() - 1; i >= 0; i--) {
            stages.get(i).neededAfter = needed;
            needed |= stages.get(i).reads;
        }
        for (int i = 0; i < stages.size(); i++) {
            emit(i);
        }
    }

    private void scheduleParts() {
        JoinOrder order = new JoinOrderer(block, demand.slots(), planner).best(certain, possible, plan.rows);
        @Nullable Node[] parts = new Node[order.parts.length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = block.parts.get(order.parts[i]);
        }
        for (int i = 0; i < parts.length; i++) {
            Node part = parts[i];
            if (part == null) {
                continue;
            }
            // A costly filter waits while the next join is going to drop most rows anyway.
            scheduleFilters(possibleOf(parts, i), order.fanouts[i] >= Estimate.EVEN_ODDS);
            Stage stage = new Stage(part, null, part.mentioned, order.fanouts[i]);
            int slot = stage.fanout <= 1 ? Slots.NONE : soleFreeNode(part);
            for (int k = i + 1; slot != Slots.NONE && k < parts.length; k++) {
                if (parts[k] instanceof Pattern other
                        && soleFreeNode(other) == slot
                        && (beatsChecking(other, stage.fanout) || closeACycle(part, other))) {
                    stage.intersect(other, order.fanouts[k]);
                    parts[k] = null;
                }
            }
            stages.add(stage);
            certain |= part.certain;
            possible |= part.possible;
        }
        scheduleFilters(0, true);
    }

    /** In a cycle a few hubs can make the join of two patterns huge, however short the average list is. */
    private static boolean closeACycle(Node first, Node second) {
        return (first.certain & ~second.certain) != 0 && (second.certain & ~first.certain) != 0;
    }

    /** Tells whether finding a pattern's list costs less than asking it for each of so many candidates. */
    private static boolean beatsChecking(Pattern pattern, double candidates) {
        return candidates >= MIN_LEAPFROG_FANOUT && pattern.lookupCost <= candidates * Estimate.DEAREST_CHECK;
    }

    private static long possibleOf(@Nullable Node[] parts, int from) {
        long slots = 0;
        for (int i = from; i < parts.length; i++) {
            Node part = parts[i];
            slots |= part == null ? 0 : part.possible;
        }
        return slots;
    }

    /** Returns the slot of a pattern that is now one sorted list of subjects or objects, or none. */
    private int soleFreeNode(Node part) {
        long free = part.certain & ~certain;
        if (!(part instanceof Pattern pattern) || Long.bitCount(free) != 1 || (free & possible) != 0) {
            return Slots.NONE;
        }
        int slot = Long.numberOfTrailingZeros(free);
        return pattern.isConstant(Pattern.PREDICATE) ? slot : Slots.NONE;
    }

    /** Schedules the filters whose variables nothing that comes before them can bind any more. */
    private void scheduleFilters(long boundByLaterParts, boolean costlyToo) {
        for (int round = 0; round < (costlyToo ? 2 : 1) && !waiting.isEmpty(); round++) {
            long pending = boundByLaterParts;
            for (Iterator<Tail> tails = waiting.iterator(); tails.hasNext(); ) {
                Tail tail = tails.next();
                if (tail.isMovable() && (round > 0 || tail.isCheap()) && (tail.reads & pending & ~certain) == 0) {
                    tails.remove();
                    scheduleTail(tail);
                }
                pending |= tail.possible;
            }
        }
    }

    private void scheduleTail(Tail tail) {
        stages.add(new Stage(null, tail, tail.reads, 1));
        certain |= tail.certain;
        possible |= tail.possible;
    }

    private void emit(int index) {
        Stage stage = stages.get(index);
        Demand after = demand.only(stage.neededAfter);
        if (stage.tail != null) {
            stage.tail.plan(plan, after, planner);
        } else if (!stage.intersected.isEmpty()) {
            int slot = Long.numberOfTrailingZeros(stage.reads & ~plan.certain);
            plan.sortedBy = plan.rows <= 1 ? slot : plan.sortedBy;
            plan.add(new Intersection(stage.intersected, slot, plan, stage.neededAfter, plan.rows * stage.fanout));
            plan.bind(Slots.of(slot), 0);
        } else if (stage.part instanceof Pattern pattern) {
            new PatternPlanner(pattern, plan, after, planner, stage.fanout)
                    .plan(nextJoinSlot(index, pattern), block.parts.size() == 1);
        } else if (stage.part != null) {
            planner.join(plan, stage.part, after);
        }
    }

    /** Returns the variable of a pattern by which the next stage that cares would like the rows sorted. */
    private int nextJoinSlot(int index, Pattern pattern) {
        for (int i = index + 1; i < stages.size(); i++) {
            long shared = stages.get(i).reads & pattern.certain;
            if (Long.bitCount(shared) == 1) {
                return Long.numberOfTrailingZeros(shared);
            }
        }
        return Slots.NONE;
    }

    /** A part, several patterns to be intersected, or a tail. */
    private static final class Stage {
        final @Nullable Node part;
        final @Nullable Tail tail;
        final List<Pattern> intersected = new ArrayList<>(0);
        long reads;
        double fanout;
        long neededAfter;

        Stage(@Nullable Node part, @Nullable Tail tail, long reads, double fanout) {
            this.part = part;
            this.tail = tail;
            this.reads = reads;
            this.fanout = fanout;
        }

        void intersect(Pattern other, double share) {
            if (intersected.isEmpty() && part instanceof Pattern first) {
                intersected.add(first);
            }
            intersected.add(other);
            reads |= other.mentioned;
            fanout *= share;
        }
    }
}
