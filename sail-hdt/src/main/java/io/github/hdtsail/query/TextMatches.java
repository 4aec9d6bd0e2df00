package io.github.hdtsail.query;

import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.format.TermScanner;
import io.github.hdtsail.format.TermSearch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that a search of the dictionary finds, each once. It stands beside the filter that implies it, so it may
 * find too much, and a block {@linkplain #whereCheaper leaves it out} unless it saves time.
 */
final class TextMatches extends Node {
    /** The nanoseconds that a scan spends on a term, and on each of its stored bytes. */
    private static final double COST_PER_TERM = 12;

    private static final double COST_PER_BYTE = 0.3;

    private final int slot;
    private final TermSearch search;
    private final Dictionary dictionary;

    /** Only ever asked for estimates. */
    private final TermScanner survey;

    private final double scanCost;

    /** Takes a search in the role of subject or object. */
    TextMatches(int slot, TermSearch search, Dictionary dictionary) {
        super(Slots.of(slot), 0, 0, 0);
        this.slot = slot;
        this.search = search;
        this.dictionary = dictionary;
        survey = new TermScanner(dictionary, search);
        scanCost = (double) survey.candidates() * COST_PER_TERM + survey.candidateBytes() * COST_PER_BYTE;
    }

    /** Returns the block without those of its searches that cost more than testing its rows. */
    static Block whereCheaper(Block block, long certain, long possible, double inputRows, Planner planner) {
        List<Node> searches = new ArrayList<>();
        for (Node part : block.parts) {
            if (part instanceof TextMatches) {
                searches.add(part);
            }
        }
        if (searches.isEmpty()) {
            return block;
        }
        Block best = block.without(searches);
        double bestCost = cost(best, certain, possible, inputRows, planner);
        for (Node search : searches) {
            // Checked first, so that a small query does not even pay for a sample.
            if (((TextMatches) search).scanCost < bestCost) {
                Block searching = best.implying(search);
                double cost = cost(searching, certain, possible, inputRows, planner);
                best = cost < bestCost ? searching : best;
                bestCost = Math.min(cost, bestCost);
            }
        }
        return best;
    }

    private static double cost(Block block, long certain, long possible, double inputRows, Planner planner) {
        JoinOrder order = new JoinOrderer(block, -1L, planner).best(certain, possible, inputRows);
        return Math.max(1, inputRows) * (order.cost + order.rows * Estimate.EXPRESSION);
    }

    @Override
    boolean isStandalone() {
        return true;
    }

    @Override
    Estimate computeEstimate(long bound, Planner planner) {
        return bound == 0
                ? new Estimate(survey.estimateMatches(), scanCost)
                : new Estimate(estimate(0, planner).rows() / (double) Math.max(1, dictionary.nodeCount()), scanCost);
    }

    @Override
    void plan(Plan plan, Demand demand, Planner planner) {
        plan.add(new Step(estimate(0, planner).rows()) {
            @Override
            String describe(Labels labels) {
                return "TermSearch " + labels.slots(possible);
            }

            @Override
            Operator create(Execution execution) {
                return new Rows(execution);
            }
        });
        plan.bind(certain, possible);
    }

    private final class Rows implements Source {
        private final Execution execution;
        private final Batch output;
        private final TermScanner scanner = new TermScanner(dictionary, search);
        private long[] round = {};
        private int done;

        Rows(Execution execution) {
            this.execution = execution;
            output = new Batch(execution.slotCount());
        }

        @Override
        public @Nullable Batch next() {
            while (done == round.length) {
                execution.check();
                long[] ids = scanner.next();
                if (ids == null) {
                    return null;
                }
                round = ids;
                done = 0;
            }
            output.size = Math.min(Batch.MAX_ROWS, round.length - done);
            System.arraycopy(round, done, output.own(slot, output.size), 0, output.size);
            done += output.size;
            return output;
        }
    }
}
