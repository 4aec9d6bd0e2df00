package io.github.hdtsail.query;

import java.util.List;

/** GROUP BY, or aggregates over all solutions. */
final class Grouped extends Modifier {
    private final long keys;
    private final List<Aggregate> aggregates;

    Grouped(Node input, long keys, List<Aggregate> aggregates) {
        super(
                input,
                keys,
                Slots.of(aggregates.stream().mapToInt(Aggregate::slot).toArray()));
        this.keys = keys;
        this.aggregates = aggregates.stream().map(this::simplified).toList();
    }

    /** Counting a variable is counting rows if every row binds it and, for DISTINCT, no two bind it alike. */
    private Aggregate simplified(Aggregate aggregate) {
        Expression argument = aggregate.argument();
        if (aggregate.kind() != Aggregate.Kind.COUNT
                || argument == null
                || !Slots.has(input.certain, argument.variable())) {
            return aggregate;
        }
        Block block = Block.of(input);
        boolean rowsDiffer = (input.possible & ~keys & ~argument.reads) == 0
                && block.parts.stream().allMatch(Pattern.class::isInstance)
                && block.tails.stream().allMatch(Tail::isMovable);
        return aggregate.distinct() && !rowsDiffer
                ? aggregate
                : new Aggregate(Aggregate.Kind.COUNT, aggregate.slot(), null, false, 0, aggregate.separator());
    }

    @Override
    double remaining(double rows) {
        return keys == 0 ? 1 : Math.max(Math.sqrt(rows), rows * Estimate.SELECTIVITY);
    }

    @Override
    void plan(Plan plan, Demand demand, Planner planner) {
        long known = distinctCountFromIndex();
        if (known >= 0) {
            Values.of(aggregates.get(0).slot(), planner.execution.terms.id(Fold.integer(known)))
                    .plan(plan, demand, planner);
            return;
        }
        long read = keys;
        boolean counted = false;
        for (Aggregate aggregate : aggregates) {
            read |= aggregate.reads();
            counted |= aggregate.counts();
        }
        Plan inner = planner.standalone(input, new Demand(read, counted, false));
        append(plan, new Grouping(inner, keys, aggregates, !demand.sliced(), remaining(inner.rows)), false);
    }

    /** Returns the number of distinct subjects or objects of a predicate or of all, if that is asked for; else -1. */
    private long distinctCountFromIndex() {
        Aggregate only = aggregates.size() == 1 && keys == 0 ? aggregates.get(0) : null;
        Block block = Block.of(input);
        if (only == null
                || only.kind() != Aggregate.Kind.COUNT
                || !only.distinct()
                || only.argument() == null
                || !block.tails.isEmpty()
                || block.parts.size() != 1
                || !(block.parts.get(0) instanceof Pattern pattern)
                || pattern.isConstant(Pattern.SUBJECT)
                || pattern.isConstant(Pattern.OBJECT)) {
            return -1;
        }
        int position = pattern.positionOf(Long.numberOfTrailingZeros(only.distinctSlots()));
        return position == Pattern.SUBJECT || position == Pattern.OBJECT ? pattern.terms(position) : -1;
    }
}
