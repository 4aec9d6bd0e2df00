package io.github.hdtsail.index;

import org.jspecify.annotations.Nullable;

/** The leaves of one pair: the patterns {@code SP?} and {@code ?PO}, and {@code SPO} if the leaf is bound too. */
final class LeafCursor extends TrieCursor {
    private final boolean leafBound;
    private long root;
    private long predicate;
    private long leaf;
    private long end;

    LeafCursor(Trie trie, boolean leafBound) {
        super(trie);
        this.leafBound = leafBound;
    }

    @Override
    void start(long rootNode, long predicate, long leafNode) {
        root = rootNode;
        this.predicate = predicate;
        long pair = trie.findPair(rootNode, predicate);
        if (pair == Trie.NO_PAIR) {
            leaf = end;
            return;
        }
        leaf = trie.firstLeaf(pair);
        end = trie.endLeaf(pair, leaf);
        if (leafBound) {
            leaf = trie.findLeaf(leaf, end, trie.leafIds().fromNode(leafNode));
            end = leaf < 0 ? leaf : leaf + 1;
        }
    }

    @Override
    int fill(long @Nullable [] roots, long @Nullable [] predicates, long @Nullable [] leaves, int offset, int max) {
        int count = (int) Math.min(max, end - leaf);
        if (count > 0) {
            repeat(root, roots, offset, count);
            repeat(predicate, predicates, offset, count);
            if (leaves != null) {
                trie.readLeaves(leaf, leaves, offset, count);
            }
            leaf += count;
        }
        return count;
    }

    @Override
    public void seek(long key) {
        if (!leafBound) {
            leaf = trie.leaves().gallop(leaf, end, trie.leafIds().ceiling(key));
        }
    }

    @Override
    public long skip(long count) {
        long skipped = Math.min(count, end - leaf);
        leaf += skipped;
        return skipped;
    }
}
