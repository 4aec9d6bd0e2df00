package io.github.hdtsail.index;

import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.RoleIds;
import io.github.hdtsail.succinct.ByteReader;
import io.github.hdtsail.succinct.K2Trees;
import io.github.hdtsail.succinct.PackedInts;
import java.util.List;

/**
 * k²-triples (Álvarez-García, Brisaboa, Fernández and Martínez-Prieto, 2011): for each predicate a k²-tree, with the
 * file's subject IDs as rows and its object IDs as columns, and {@link PredicateSets} for patterns without a predicate.
 * It does not read the file's triples. {@link K2Writer} gives the layout.
 *
 * <p>Space: two to three bytes a triple. Time: one descent for {@code SPO}; for a row or a column, about the square root
 * of the predicate's triples, and less when they are asked for in order. Counting one means reading it.
 */
final class K2Index implements TripleIndex {
    private static final List<TripleOrder> ALL = List.of(TripleOrder.PSO);

    /** Nanoseconds for each node that a row crosses, and for the descent to them. */
    private static final double NODE_COST = 20;

    private static final double DESCENT_COST = 150;

    /** Up to this cost in nanoseconds, the planner gets an exact count. */
    private static final double MAX_COUNTING_COST = 3000;

    private static final double SCAN_FACTOR = 6;

    final RoleIds subjectIds;
    final RoleIds objectIds;
    final PredicateSets ofSubjects;
    final PredicateSets ofObjects;
    final K2Trees trees;
    private final long size;
    private final PackedInts triples;
    private final PackedInts subjects;
    private final PackedInts objects;

    K2Index(HDTFile file, ByteReader in) {
        subjectIds = file.dictionary().subjectIds();
        objectIds = file.dictionary().objectIds();
        size = file.triples().size();
        long predicateCount = file.dictionary().predicateCount();
        ofSubjects = new PredicateSets(in, subjectIds.count(), predicateCount);
        ofObjects = new PredicateSets(in, objectIds.count(), predicateCount);
        trees = K2Trees.read(in);
        in.expect(trees.count(), predicateCount + 1, "the number of trees");
        in.expect(trees.side(), K2Trees.sideFor(Math.max(subjectIds.count(), objectIds.count()) + 1), "their side");
        triples = PackedInts.read(in, predicateCount + 1, size);
        subjects = PackedInts.read(in, predicateCount + 1, size);
        objects = PackedInts.read(in, predicateCount + 1, size);
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public long count(long subject, long predicate, long object) {
        if (subject == ANY && object == ANY) {
            return predicate == ANY ? size : triples(predicate);
        }
        return search(subject, predicate, object).skip(Long.MAX_VALUE);
    }

    /** Of a large tree, a line that is not empty is taken to be as long as its others. */
    @Override
    public long estimate(long subject, long predicate, long object) {
        if ((subject == ANY) == (object == ANY)) {
            return count(subject, predicate, object);
        }
        long line = subject != ANY ? subjectIds.fromNode(subject) : objectIds.fromNode(object);
        if (line == 0) {
            return 0;
        }
        PredicateSets sets = subject != ANY ? ofSubjects : ofObjects;
        long set = sets.setOf(line);
        long sum = 0;
        for (long at = sets.start(set), end = sets.start(set + 1); at < end; at++) {
            long own = sets.predicates().get(at);
            if (own == predicate && lookupCost(own) <= MAX_COUNTING_COST) {
                return count(subject, own, object);
            } else if (own == predicate || predicate == ANY) {
                sum += triples(own) / statistic(subject != ANY ? subjects : objects, own);
            }
        }
        return sum;
    }

    @Override
    public double scanFactor() {
        return SCAN_FACTOR;
    }

    @Override
    public long triples(long predicate) {
        return statistic(triples, predicate);
    }

    @Override
    public long distinctSubjects(long predicate) {
        return statistic(subjects, predicate);
    }

    @Override
    public long distinctObjects(long predicate) {
        return statistic(objects, predicate);
    }

    private static long statistic(PackedInts counts, long predicate) {
        return predicate < 1 || predicate >= counts.size() ? 0 : counts.get(predicate);
    }

    @Override
    public double lookupCost(long predicate) {
        return DESCENT_COST + NODE_COST * Math.sqrt((double) (predicate == ANY ? size : triples(predicate)));
    }

    @Override
    public List<TripleOrder> orders(boolean subject, boolean predicate, boolean object) {
        return subject || predicate || object ? TripleIndex.super.orders(subject, predicate, object) : ALL;
    }

    @Override
    public TripleCursor cursor(boolean subject, boolean predicate, boolean object, TripleOrder order) {
        requireOrder(subject, predicate, object, order);
        boolean bySubject = order != TripleOrder.OPS && order != TripleOrder.POS;
        return new K2TripleCursor(this, bySubject, subject || object, predicate, subject && object);
    }
}
