package io.github.hdtsail.spark;

import io.github.hdtsail.build.BlankNodeScope;
import io.github.hdtsail.succinct.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;

/**
 * The keys of the term sort, one for each term of each chunk:
 *
 * <pre>shard, space, term, 0, chunk, number in the chunk, roles</pre>
 *
 * No term holds a zero, so they sort as the dictionary does.
 */
final class TermKeys {
    /** The chunk and the number. */
    static final int USE_BYTES = Long.BYTES + Integer.BYTES;

    static final int SUFFIX_BYTES = 1 + USE_BYTES + 1;

    private static final int MAX_GROUP_LENGTH = 1 << 10;

    private TermKeys() {}

    /** Returns a chunk's keys. The default graph has one only in a shard that has named graphs as well. */
    static Iterator<byte[]> of(Chunk chunk, boolean scopesBlankNodes, BitSet shardsWithNamedGraphs) {
        BlankNodeScope scope = new BlankNodeScope(chunk.input());
        List<byte[]> keys = new ArrayList<>(chunk.terms().length);
        Bytes term = new Bytes();
        Bytes scoped = new Bytes();
        Bytes key = new Bytes();
        for (int number = 0; number < chunk.terms().length; number++) {
            byte[] entry = chunk.terms()[number];
            term.setLength(0).append(entry, Chunk.TERM_OFFSET, entry.length - Chunk.TERM_OFFSET);
            if (term.length() > 0 || shardsWithNamedGraphs.get(Keys.shard(entry))) {
                key.setLength(0).append(entry, 0, Chunk.TERM_OFFSET);
                key.append(scopesBlankNodes ? scope.apply(term, scoped) : term).append(0);
                Keys.append(key, chunk.id(), Long.BYTES);
                Keys.append(key, number, Integer.BYTES);
                keys.add(Keys.toArray(key.append(chunk.roles()[number])));
            }
        }
        return keys.iterator();
    }

    static int termEnd(byte[] key) {
        return key.length - SUFFIX_BYTES;
    }

    static int roles(byte[] key) {
        return key[key.length - 1];
    }

    static void appendUse(byte[] key, Bytes uses) {
        uses.append(key, termEnd(key) + 1, USE_BYTES);
    }

    /**
     * Returns a start of the key's term that ends before any language tag. As a border it parts neither the uses of a
     * term, nor literals that differ only in the case of their tags, which get one ID.
     */
    static byte[] group(byte[] key) {
        int limit = Math.min(termEnd(key), MAX_GROUP_LENGTH);
        int end = Math.min(limit, Chunk.TERM_OFFSET + 2);
        while (end < limit && !(key[end] == '@' && key[end - 1] == '"')) {
            end++;
        }
        return Arrays.copyOf(key, end);
    }
}
