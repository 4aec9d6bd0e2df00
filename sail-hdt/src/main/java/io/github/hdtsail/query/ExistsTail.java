package io.github.hdtsail.query;

import org.eclipse.rdf4j.model.impl.BooleanLiteral;
import org.jspecify.annotations.Nullable;

/** Asks of each row whether a node has a match for it: EXISTS, NOT EXISTS, and MINUS. */
final class ExistsTail extends Tail {
    /** With more matches a row than this, it is faster to ask for one row at a time and stop at its first. */
    private static final int MAX_MATCHES_PER_ROW = 16;

    private final Node node;
    private final @Nullable Substitution substitution;
    private final Mode mode;
    private final int flagSlot;

    /** For a MINUS, the slots of which a row must bind one to be dropped. */
    private final long overlap;

    private ExistsTail(Node node, @Nullable Substitution substitution, Mode mode, int flagSlot, long overlap) {
        super(node.mentioned, Slots.of(flagSlot), 0);
        this.node = node;
        this.substitution = substitution;
        this.mode = mode;
        this.flagSlot = flagSlot;
        this.overlap = overlap;
    }

    static ExistsTail filter(Node node, @Nullable Substitution substitution, boolean negated) {
        return new ExistsTail(node, substitution, negated ? Mode.NOT_EXISTS : Mode.EXISTS, Slots.NONE, 0);
    }

    /** Binds a slot to true or false, for an EXISTS within a larger expression. */
    static ExistsTail flag(Node node, Substitution substitution, int slot) {
        return new ExistsTail(node, substitution, Mode.FLAG, slot, 0);
    }

    /** Takes the shared slots that the node always binds. Sharing one of them must be the only way to overlap. */
    static ExistsTail minus(Node node, long overlap) {
        return new ExistsTail(node, null, Mode.MINUS, Slots.NONE, overlap);
    }

    @Override
    boolean isMovable() {
        return mode != Mode.FLAG;
    }

    @Override
    Estimate estimate(long bound, Planner planner) {
        return new Estimate(
                mode == Mode.FLAG ? 1 : Estimate.EVEN_ODDS,
                node.estimate(bound, planner).cost());
    }

    @Override
    void plan(Plan plan, Demand demand, Planner planner) {
        int rowSlot = planner.enterNested();
        Plan inner = plan.nested(rowSlot);
        Demand anyMatch = new Demand(Slots.of(rowSlot), false, demand.sliced());
        if (mode == Mode.MINUS) {
            if ((overlap & plan.certain) == 0) {
                FilterTail.bindsAnyOf(overlap).plan(inner, anyMatch.plus(reads), planner);
            }
            planner.join(inner, node, anyMatch);
        } else if (substitution != null && substitution.isNeeded(plan.certain & reads, plan.possible & reads)) {
            long bound = plan.possible & reads;
            new FilterTail(substitution.exists(bound), bound, false, false).plan(inner, anyMatch, planner);
        } else {
            planner.substituting(plan.possible, () -> planner.join(inner, node, anyMatch));
        }
        planner.leaveNested();
        long carried = plan.possible & demand.slots();
        plan.add(new Step(plan.rows * (mode == Mode.FLAG ? 1 : Estimate.EVEN_ODDS), inner) {
            @Override
            String describe(Labels labels) {
                return mode == Mode.FLAG ? "Exists as " + labels.slot(flagSlot) : mode.label;
            }

            @Override
            Operator create(Execution execution) {
                return new SemiJoin(execution, inner, rowSlot, carried);
            }
        });
        plan.bind(certain, 0);
    }

    private enum Mode {
        EXISTS("Exists"),
        NOT_EXISTS("NotExists"),
        MINUS("Minus"),
        FLAG("");

        final String label;

        Mode(String label) {
            this.label = label;
        }
    }

    private final class SemiJoin extends NestedOperator {
        private final Execution execution;
        private final Batch single;

        SemiJoin(Execution execution, Plan plan, int rowSlot, long carried) {
            super(execution, plan, rowSlot, carried);
            this.execution = execution;
            single = new Batch(execution.slotCount());
        }

        @Override
        public @Nullable Batch next() {
            if (done) {
                return null;
            }
            done = true;
            if (!matchTogether()) {
                matchOneByOne();
            }
            return mode == Mode.FLAG ? flagged() : select(mode == Mode.EXISTS);
        }

        /** Returns false if it gave up. */
        private boolean matchTogether() {
            for (long seen = 0; matchCount < input.size; ) {
                Batch results = inner.next();
                if (results == null) {
                    break;
                }
                markMatches(results);
                seen += results.size;
                if (seen > Batch.MAX_ROWS + (long) MAX_MATCHES_PER_ROW * matchCount) {
                    return false;
                }
            }
            return true;
        }

        private void matchOneByOne() {
            for (int row = 0; row < input.size; row++) {
                if (!matched[row]) {
                    feedOnly(row, single);
                    matched[row] = inner.next() != null;
                }
            }
        }

        private Batch flagged() {
            long yes = execution.terms.id(BooleanLiteral.TRUE);
            long no = execution.terms.id(BooleanLiteral.FALSE);
            output.share(input);
            long[] flags = output.own(flagSlot, input.size);
            for (int row = 0; row < input.size; row++) {
                flags[row] = matched[row] ? yes : no;
            }
            return output;
        }
    }
}
