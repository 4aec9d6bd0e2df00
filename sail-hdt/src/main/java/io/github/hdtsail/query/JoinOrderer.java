package io.github.hdtsail.query;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Orders the parts of a block by cost. From each of the most selective parts it goes on greedily, always to the part
 * that makes the fewest rows, and keeps the cheapest of those orders.
 *
 * <p>A pattern's constants are counted exactly. A bound variable is taken to be any of the terms that the block's most
 * common predicate has in its place, so a rare predicate is expected to drop most rows. Where a short VALUES list says
 * which terms they are, those are counted exactly too.
 */
final class JoinOrderer {
    private static final int MAX_STARTS = 5;
    private static final int MAX_COUNTED_VALUES = 32;

    /** A cost of this many nanoseconds weighs as much as one more row. */
    private static final double COST_PER_ROW = 1000;

    private final List<Node> parts;
    private final List<Tail> tails;
    private final Planner planner;

    /** The slots that something other than their own pattern reads. */
    private final long live;

    /** For each part that is a pattern, the share of its matches that remains when a position is bound. */
    private final double[] shares;

    private double fanout;
    private double cost;

    JoinOrderer(Block block, long needed, Planner planner) {
        parts = block.parts;
        tails = block.tails;
        this.planner = planner;
        long seen = 0;
        long shared = planner.folds ? needed : -1L;
        for (Node part : parts) {
            shared |= seen & part.mentioned;
            seen |= part.mentioned;
        }
        for (Tail tail : tails) {
            shared |= tail.reads;
        }
        live = shared;
        shares = new double[parts.size() * Pattern.POSITIONS];
        for (int i = 0; i < parts.size(); i++) {
            for (int position = 0; position < Pattern.POSITIONS; position++) {
                if (parts.get(i) instanceof Pattern pattern && !pattern.isConstant(position)) {
                    shares[i * Pattern.POSITIONS + position] = share(pattern, position);
                }
            }
        }
    }

    private double share(Pattern pattern, int position) {
        planner.execution.check();
        int slot = pattern.slots[position];
        double terms = pattern.distinct(position);
        for (int i = 0; i < parts.size(); i++) {
            Node part = parts.get(i);
            if (!Slots.has(part.certain, slot)) {
                continue;
            }
            if (part instanceof Values values && values.size() <= MAX_COUNTED_VALUES) {
                return countedShare(pattern, position, values.column(slot));
            }
            if (part instanceof Pattern other && other.isConstant(Pattern.PREDICATE)) {
                terms = Math.max(terms, other.distinct(other.positionOf(slot)));
            }
        }
        return 1 / terms;
    }

    private double countedShare(Pattern pattern, int position, long[] terms) {
        long[] ids = pattern.ids.clone();
        double matches = 0;
        for (long term : terms) {
            ids[position] = position == Pattern.PREDICATE ? planner.execution.space.asPredicate(term) : term;
            matches += (double) planner.execution.index.estimate(ids[0], ids[1], ids[2]);
        }
        return matches / Math.max(1, terms.length) / (double) Math.max(1, pattern.count);
    }

    /** Returns the best order for some input rows. */
    JoinOrder best(long certain, long possible, double inputRows) {
        JoinOrder best = null;
        boolean[] tried = new boolean[parts.size()];
        for (int attempt = 0; attempt < Math.min(MAX_STARTS, parts.size()); attempt++) {
            int start = pick(tried, certain, possible, inputRows);
            if (start < 0 || (best != null && cost >= best.cost)) {
                break;
            }
            tried[start] = true;
            JoinOrder order = complete(start, certain, possible, inputRows, best == null ? Double.NaN : best.cost);
            best = order != null ? order : best;
        }
        return best != null ? best : new JoinOrder(new int[0], new double[0], 1, 0);
    }

    /** Returns null as soon as the order costs more than the bound. */
    private @Nullable JoinOrder complete(
            int start, long certainBefore, long possibleBefore, double inputRows, double bound) {
        int[] order = new int[parts.size()];
        double[] fanouts = new double[order.length];
        boolean[] placed = new boolean[order.length];
        long certain = certainBefore;
        long possible = possibleBefore;
        double rows = 1;
        double total = 0;
        for (int i = 0; i < order.length; i++) {
            order[i] = i == 0 ? start : pick(placed, certain, possible, rows * inputRows);
            estimate(order[i], possible, rows * inputRows);
            placed[order[i]] = true;
            fanouts[i] = fanout;
            total += rows * cost;
            rows *= fanout;
            long before = certain;
            certain |= parts.get(order[i]).certain;
            possible |= parts.get(order[i]).possible;
            for (int t = 0; t < tails.size() && i + 1 < order.length; t++) {
                Tail tail = tails.get(t);
                if (tail.isMovable() && (tail.reads & ~certain) == 0 && (tail.reads & ~before) != 0) {
                    total += tail.isCheap() ? 0 : rows * Estimate.HASH_PROBE;
                    rows *= Estimate.SELECTIVITY;
                }
            }
            if (total >= bound) {
                return null;
            }
        }
        return new JoinOrder(order, fanouts, rows, total);
    }

    /** Returns the best part that is not taken, or -1, and leaves its estimates in the fields. */
    private int pick(boolean[] taken, long certain, long possible, double rows) {
        planner.execution.check();
        int best = -1;
        double bestScore = Double.POSITIVE_INFINITY;
        double bestCost = 0;
        for (int i = 0; i < taken.length; i++) {
            if (taken[i] || (parts.get(i) instanceof Alias && (parts.get(i).certain & certain) == 0)) {
                continue;
            }
            estimate(i, possible, rows);
            double score = fanout + cost / COST_PER_ROW;
            if (best < 0 || score < bestScore) {
                best = i;
                bestScore = score;
                bestCost = cost;
            }
        }
        cost = bestCost;
        return best;
    }

    private void estimate(int part, long bound, double rows) {
        if (!(parts.get(part) instanceof Pattern pattern)) {
            Estimate estimate = planner.estimate(parts.get(part), bound, rows);
            fanout = estimate.rows();
            cost = estimate.cost();
            return;
        }
        double matches = (double) pattern.count;
        double keys = 1;
        for (int position = 0; position < Pattern.POSITIONS; position++) {
            int slot = pattern.slots[position];
            if (Slots.has(bound, slot)) {
                matches *= shares[part * Pattern.POSITIONS + position];
            } else if (Slots.has(live, slot)) {
                keys *= pattern.distinct(position);
            }
        }
        // Matches that differ only in what nothing reads are one row.
        fanout = Math.min(matches, keys);
        cost = pattern.cost(bound, fanout);
    }
}
