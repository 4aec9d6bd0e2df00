package io.github.hdtsail.index;

import org.jspecify.annotations.Nullable;

/** A cursor on either {@link Trie}: it turns subjects and objects into roots and leaves. */
abstract class TrieCursor implements TripleCursor {
    final Trie trie;

    TrieCursor(Trie trie) {
        this.trie = trie;
    }

    abstract void start(long rootNode, long predicate, long leafNode);

    abstract int fill(
            long @Nullable [] roots, long @Nullable [] predicates, long @Nullable [] leaves, int offset, int max);

    @Override
    public final void reset(long subject, long predicate, long object) {
        boolean forward = trie.fromSubjects();
        start(forward ? subject : object, predicate, forward ? object : subject);
    }

    @Override
    public final int read(
            long @Nullable [] subjects, long @Nullable [] predicates, long @Nullable [] objects, int offset, int max) {
        boolean forward = trie.fromSubjects();
        return fill(forward ? subjects : objects, predicates, forward ? objects : subjects, offset, max);
    }

    @Override
    public int readKeys(long[] keys, long @Nullable [] counts, int offset, int max) {
        throw new IllegalStateException("keys need two unbound positions");
    }

    @Override
    public String name() {
        return trie.fromSubjects() ? "SP-O" : "OP-S";
    }

    static void repeat(long value, long @Nullable [] column, int offset, int count) {
        if (column != null) {
            for (int i = offset; i < offset + count; i++) {
                column[i] = value;
            }
        }
    }
}
