package io.github.hdtsail.benchmarks.indexes;

import static io.github.hdtsail.index.TripleIndex.ANY;

import io.github.hdtsail.index.TripleCursor;
import io.github.hdtsail.index.TripleIndex;
import java.util.Random;

/** A triple of IDs, or a pattern with wildcards. */
record Triple(long subject, long predicate, long object) {
    static final Triple ALL = new Triple(ANY, ANY, ANY);

    /** Returns the pattern of a shape such as {@code S?O}. */
    Triple masked(String shape) {
        return new Triple(
                shape.contains("S") ? subject : ANY,
                shape.contains("P") ? predicate : ANY,
                shape.contains("O") ? object : ANY);
    }

    long count(TripleIndex index) {
        return index.count(subject, predicate, object);
    }

    /** Draws one of this pattern's matches, of which there must be some. */
    Triple randomMatch(TripleIndex index, Random random) {
        TripleCursor cursor = index.search(subject, predicate, object);
        cursor.skip(random.nextLong(count(index)));
        long[][] columns = new long[3][1];
        cursor.read(columns[0], columns[1], columns[2], 0, 1);
        return new Triple(columns[0][0], columns[1][0], columns[2][0]);
    }
}
