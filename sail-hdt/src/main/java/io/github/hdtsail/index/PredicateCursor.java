package io.github.hdtsail.index;

import org.jspecify.annotations.Nullable;

/** The leaves of all pairs of one predicate: the pattern {@code ?P?}, by subject or by object. */
final class PredicateCursor extends TrieCursor {
    /** Few at first and after a long seek, since most of them may never be needed; then twice as many each time. */
    private static final int MIN_BUFFERED = 4;

    private static final int MAX_BUFFERED = 256;

    private long[] buffer = new long[4 * MIN_BUFFERED];
    private int buffered;
    private int nextBuffered;
    private int refillSize;

    private long predicate;
    private long pairCount;

    /** The rank among the predicate's pairs of the first one that has not been buffered. */
    private long rank;

    private long pair;
    private long leaf;
    private long endLeaf;

    PredicateCursor(Trie trie) {
        super(trie);
    }

    @Override
    void start(long rootNode, long predicate, long leafNode) {
        this.predicate = predicate;
        pairCount = trie.byPredicate().count(predicate);
        pair = -1;
        endLeaf = 0;
        jumpTo(0);
    }

    private void jumpTo(long newRank) {
        rank = newRank;
        leaf = endLeaf;
        buffered = 0;
        nextBuffered = 0;
        refillSize = MIN_BUFFERED;
    }

    @Override
    int fill(long @Nullable [] roots, long @Nullable [] predicates, long @Nullable [] leaves, int offset, int max) {
        int done = 0;
        while (done < max && (leaf < endLeaf || nextPair())) {
            int count = (int) Math.min(max - done, endLeaf - leaf);
            if (roots != null) {
                repeat(trie.rootIds().toNode(trie.rootOf(pair)), roots, offset + done, count);
            }
            if (leaves != null) {
                trie.readLeaves(leaf, leaves, offset + done, count);
            }
            leaf += count;
            done += count;
        }
        repeat(predicate, predicates, offset, done);
        return done;
    }

    @Override
    public int readKeys(long[] keys, long @Nullable [] counts, int offset, int max) {
        int done = 0;
        for (; done < max && (nextBuffered < buffered || refill()); done++) {
            if (counts == null) {
                pair = buffer[nextBuffered++];
            } else if (nextPair()) {
                counts[offset + done] = endLeaf - leaf;
                leaf = endLeaf;
            }
            keys[offset + done] = trie.rootIds().toNode(trie.rootOf(pair));
        }
        return done;
    }

    private boolean nextPair() {
        if (nextBuffered == buffered && !refill()) {
            return false;
        }
        long next = buffer[nextBuffered++];
        leaf = next == pair + 1 ? endLeaf : trie.firstLeaf(next);
        endLeaf = trie.endLeaf(next, leaf);
        pair = next;
        return true;
    }

    private boolean refill() {
        buffered = (int) Math.min(refillSize, pairCount - rank);
        nextBuffered = 0;
        if (buffered == 0) {
            return false;
        }
        if (buffered > buffer.length) {
            buffer = new long[MAX_BUFFERED];
        }
        trie.byPredicate().select(predicate, rank, buffer, buffered);
        rank += buffered;
        refillSize = Math.min(2 * refillSize, MAX_BUFFERED);
        return true;
    }

    @Override
    public void seek(long key) {
        long target = trie.firstPair(trie.rootIds().ceiling(key));
        if (pair >= target || pairCount == 0) {
            return;
        }
        leaf = endLeaf;
        while (nextBuffered < buffered && buffer[nextBuffered] < target) {
            nextBuffered++;
        }
        if (nextBuffered == buffered) {
            jumpTo(Math.max(rank, trie.byPredicate().rank(predicate, target)));
        }
    }

    @Override
    public long skip(long count) {
        long skipped = 0;
        while (skipped < count && (leaf < endLeaf || nextPair())) {
            long step = Math.min(count - skipped, endLeaf - leaf);
            leaf += step;
            skipped += step;
        }
        return skipped;
    }

    @Override
    public String name() {
        return trie.fromSubjects() ? "PS-O" : "PO-S";
    }
}
