package io.github.hdtsail.query;

import java.util.ArrayList;
import java.util.List;

/**
 * A group graph pattern: <i>parts</i> that can be joined in any order, and then {@link Tail}s. Nested groups are
 * merged into one block wherever that keeps their meaning, so that the planner orders all their patterns together.
 */
final class Block extends Node {
    final List<Node> parts;
    final List<Tail> tails;

    private Block(List<Node> parts, List<Tail> tails, long certain, long possible, long mentioned, long sensitive) {
        super(certain, possible, mentioned, sensitive);
        this.parts = parts;
        this.tails = tails;
    }

    /** Returns the block of the one solution that binds nothing. */
    static Block empty() {
        return new Block(List.of(), List.of(), 0, 0, 0, 0);
    }

    static Block of(Node node) {
        return node instanceof Block block ? block : around(node);
    }

    /** A part answers for its own sensitivity, so the block around it has none. */
    private static Block around(Node part) {
        return new Block(List.of(part), List.of(), part.certain, part.possible, part.mentioned, 0);
    }

    static Block join(Node left, Node right) {
        Block first = openTo(left, right);
        Block second = openTo(right, left);
        return new Block(
                concat(first.parts, second.parts),
                concat(first.tails, second.tails),
                first.certain | second.certain,
                first.possible | second.possible,
                first.mentioned | second.mentioned,
                first.sensitive | second.sensitive);
    }

    private static Block openTo(Node node, Node other) {
        return node instanceof Block block && (block.sensitive & other.possible) == 0 ? block : around(node);
    }

    /** Returns this block with one more tail. */
    Block then(Tail tail) {
        long exposed = tail.isVolatile() ? -1L : (tail.reads | tail.possible) & ~certain;
        return new Block(
                parts,
                concat(tails, List.of(tail)),
                certain | tail.certain,
                possible | tail.possible,
                mentioned | tail.reads,
                sensitive | exposed);
    }

    Block then(List<Tail> more) {
        Block block = this;
        for (Tail tail : more) {
            block = block.then(tail);
        }
        return block;
    }

    /** Returns this block without its last tail. */
    Block withoutLastTail() {
        Block rest = empty();
        for (Node part : parts) {
            rest = join(rest, around(part));
        }
        return rest.then(tails.subList(0, tails.size() - 1));
    }

    /** Returns the slots that the parts alone always bind. */
    long certainOfParts() {
        long slots = 0;
        for (Node part : parts) {
            slots |= part.certain;
        }
        return slots;
    }

    /** Returns this block with a further part that only repeats what one of its filters says. */
    Block implying(Node part) {
        return new Block(concat(parts, List.of(part)), tails, certain, possible, mentioned, sensitive);
    }

    /** Returns this block without some of the parts that it got by {@link #implying}. */
    Block without(List<Node> implied) {
        List<Node> rest = parts.stream().filter(part -> !implied.contains(part)).toList();
        return new Block(rest, tails, certain, possible, mentioned, sensitive);
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        if (first.isEmpty() || second.isEmpty()) {
            return first.isEmpty() ? second : first;
        }
        List<T> both = new ArrayList<>(first.size() + second.size());
        both.addAll(first);
        both.addAll(second);
        return both;
    }

    @Override
    Estimate computeEstimate(long bound, Planner planner) {
        Block chosen = TextMatches.whereCheaper(this, bound, bound, 1, planner);
        JoinOrder order = new JoinOrderer(chosen, -1L, planner).best(bound, bound, 1);
        double rows = order.rows;
        double cost = order.cost;
        for (Tail tail : tails) {
            Estimate each = tail.estimate(bound | certain, planner);
            cost += rows * each.cost();
            rows *= each.rows();
        }
        return new Estimate(rows, cost);
    }

    @Override
    void plan(Plan plan, Demand demand, Planner planner) {
        Block chosen = TextMatches.whereCheaper(this, plan.certain, plan.possible, plan.rows, planner);
        new BlockPlanner(chosen, plan, demand, planner).plan();
    }
}
