package io.github.hdtsail.index;

import io.github.hdtsail.format.RoleIds;
import io.github.hdtsail.succinct.BitVector;
import io.github.hdtsail.succinct.ByteReader;
import io.github.hdtsail.succinct.PackedInts;

/**
 * All triples as a sorted tree of three levels: <i>roots</i>, their (root, predicate) <i>pairs</i>, and the pairs'
 * <i>leaves</i>. The HDT file's Bitmap Triples are the trie from subjects to objects; the side file's OP-S index is the
 * one from objects to subjects. Roots and leaves are the file's IDs for their role, and positions count from 0.
 *
 * <p>Space: a packed ID and about 1.5 bits for each pair and each leaf. Time: one select to step down a level, one rank
 * to step up.
 *
 * @param fromSubjects whether the roots are subjects
 * @param rootEnds a bit for each pair, set on the last pair of a root
 * @param pairEnds a bit for each leaf, set on the last leaf of a pair
 */
record Trie(
        boolean fromSubjects,
        RoleIds rootIds,
        RoleIds leafIds,
        BitVector rootEnds,
        PackedInts predicates,
        BitVector pairEnds,
        PackedInts leaves,
        Occurrences byPredicate) {
    static final long NO_PAIR = -1;

    /** Returns this trie, which has just been read, if the sizes of its levels fit each other. */
    Trie checked(ByteReader in) {
        in.expect(rootEnds.ones(), rootIds.count(), "the number of roots");
        in.expect(rootEnds.size(), predicates.size(), "the number of pairs");
        in.expect(pairEnds.ones(), predicates.size(), "the number of pairs with leaves");
        in.expect(pairEnds.size(), leaves.size(), "the number of leaves");
        return this;
    }

    /** Returns the first pair of a root from 1 to one past the last. */
    long firstPair(long root) {
        return root == 1 ? 0 : rootEnds.select1(root - 2) + 1;
    }

    /** Returns the position after a root's last pair. */
    long endPair(long root, long firstPair) {
        return rootEnds.nextOne(firstPair, root - 1) + 1;
    }

    /** Returns the first leaf of a pair from 0 to one past the last. */
    long firstLeaf(long pair) {
        return pair == 0 ? 0 : pairEnds.select1(pair - 1) + 1;
    }

    /** Returns the position after a pair's last leaf, given any of its leaves. */
    long endLeaf(long pair, long leaf) {
        return pairEnds.nextOne(leaf, pair) + 1;
    }

    long rootOf(long pair) {
        return rootEnds.rank1(pair) + 1;
    }

    /** Returns the pair of a node and a predicate, or {@link #NO_PAIR}. */
    long findPair(long node, long predicate) {
        long root = rootIds.fromNode(node);
        if (root == 0) {
            return NO_PAIR;
        }
        long first = firstPair(root);
        long end = endPair(root, first);
        long pair = predicates.lowerBound(first, end, Math.max(predicate, 0));
        return pair < end && predicates.get(pair) == predicate ? pair : NO_PAIR;
    }

    /** Returns the position of a leaf ID among the leaves from {@code first} up to {@code end}, or -1. */
    long findLeaf(long first, long end, long leafId) {
        long leaf = leaves.lowerBound(first, end, leafId);
        return leaf < end && leaves.get(leaf) == leafId ? leaf : -1;
    }

    /** Returns the number of triples of a node. */
    long count(long node) {
        long root = rootIds.fromNode(node);
        if (root == 0) {
            return 0;
        }
        long first = firstPair(root);
        return firstLeaf(endPair(root, first)) - firstLeaf(first);
    }

    /** Returns the number of triples of a node and a predicate. */
    long count(long node, long predicate) {
        long pair = findPair(node, predicate);
        if (pair == NO_PAIR) {
            return 0;
        }
        long first = firstLeaf(pair);
        return endLeaf(pair, first) - first;
    }

    /** Decodes leaves to node IDs. */
    void readLeaves(long from, long[] nodes, int offset, int count) {
        if (count == 1) {
            nodes[offset] = leafIds.toNode(leaves.get(from));
        } else {
            leaves.get(from, nodes, offset, count);
            leafIds.toNodes(nodes, offset, count);
        }
    }
}
