package io.github.hdtsail.index;

import org.jspecify.annotations.Nullable;

/** The adjacent leaves of one root or of all: the patterns {@code S??}, {@code ??O} and {@code ???}. */
final class SubtreeCursor extends TrieCursor {
    private final boolean rootBound;

    /** The root and the pair of the next leaf. */
    private long root;

    private long pair;
    private long leaf;
    private long endPair;

    SubtreeCursor(Trie trie, boolean rootBound) {
        super(trie);
        this.rootBound = rootBound;
    }

    @Override
    void start(long rootNode, long predicate, long leafNode) {
        root = rootBound ? trie.rootIds().fromNode(rootNode) : 1;
        if (root == 0) {
            pair = endPair;
            return;
        }
        pair = trie.firstPair(root);
        endPair = rootBound ? trie.endPair(root, pair) : trie.predicates().size();
        leaf = trie.firstLeaf(pair);
    }

    @Override
    int fill(long @Nullable [] roots, long @Nullable [] predicates, long @Nullable [] leaves, int offset, int max) {
        long first = leaf;
        int done = 0;
        while (done < max && pair < endPair) {
            long end = trie.endLeaf(pair, leaf);
            int count = (int) Math.min(max - done, end - leaf);
            repeat(trie.rootIds().toNode(root), roots, offset + done, count);
            if (predicates != null) {
                repeat(trie.predicates().get(pair), predicates, offset + done, count);
            }
            done += count;
            leaf += count;
            if (leaf == end) {
                root += !rootBound && trie.rootEnds().get(pair) ? 1 : 0;
                pair++;
            }
        }
        if (leaves != null && done > 0) {
            trie.readLeaves(first, leaves, offset, done);
        }
        return done;
    }

    @Override
    public int readKeys(long[] keys, long @Nullable [] counts, int offset, int max) {
        int done = 0;
        for (; done < max && pair < endPair; done++) {
            keys[offset + done] =
                    rootBound ? trie.predicates().get(pair) : trie.rootIds().toNode(root);
            pair = rootBound ? pair + 1 : trie.endPair(root++, pair);
            if (counts != null) {
                long first = leaf;
                leaf = trie.firstLeaf(pair);
                counts[offset + done] = leaf - first;
            }
        }
        return done;
    }

    @Override
    public void seek(long key) {
        long target = rootBound
                ? trie.predicates().lowerBound(pair, endPair, Math.max(key, 0))
                : trie.firstPair(trie.rootIds().ceiling(key));
        if (target > pair && pair < endPair) {
            moveTo(target, trie.firstLeaf(target));
        }
    }

    @Override
    public long skip(long count) {
        long skipped = pair < endPair ? Math.min(count, trie.firstLeaf(endPair) - leaf) : 0;
        if (skipped > 0) {
            moveTo(trie.pairEnds().rank1(leaf + skipped), leaf + skipped);
        }
        return skipped;
    }

    private void moveTo(long newPair, long newLeaf) {
        pair = newPair;
        leaf = newLeaf;
        root = rootBound ? root : trie.rootOf(newPair);
    }
}
