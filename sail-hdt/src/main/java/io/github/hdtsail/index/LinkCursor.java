package io.github.hdtsail.index;

import org.jspecify.annotations.Nullable;

/** The predicates that link one root to one leaf, by a search in each of the root's pairs: the pattern {@code S?O}. */
final class LinkCursor extends TrieCursor {
    private long rootNode;
    private long leafNode;
    private long leafId;
    private long pair;
    private long endPair;
    private long firstLeaf;

    LinkCursor(Trie trie) {
        super(trie);
    }

    @Override
    void start(long rootNode, long predicate, long leafNode) {
        this.rootNode = rootNode;
        this.leafNode = leafNode;
        long root = trie.rootIds().fromNode(rootNode);
        leafId = trie.leafIds().fromNode(leafNode);
        if (root == 0 || leafId == 0) {
            pair = endPair;
            return;
        }
        pair = trie.firstPair(root);
        endPair = trie.endPair(root, pair);
        firstLeaf = trie.firstLeaf(pair);
    }

    @Override
    int fill(long @Nullable [] roots, long @Nullable [] predicates, long @Nullable [] leaves, int offset, int max) {
        int done = 0;
        for (; done < max && pair < endPair; pair++) {
            long end = trie.endLeaf(pair, firstLeaf);
            if (trie.findLeaf(firstLeaf, end, leafId) >= 0) {
                repeat(trie.predicates().get(pair), predicates, offset + done++, 1);
            }
            firstLeaf = end;
        }
        repeat(rootNode, roots, offset, done);
        repeat(leafNode, leaves, offset, done);
        return done;
    }

    @Override
    public void seek(long key) {
        pair = trie.predicates().lowerBound(pair, endPair, Math.max(key, 0));
        firstLeaf = trie.firstLeaf(pair);
    }

    @Override
    public long skip(long count) {
        return fill(null, null, null, 0, (int) Math.min(count, Integer.MAX_VALUE));
    }
}
