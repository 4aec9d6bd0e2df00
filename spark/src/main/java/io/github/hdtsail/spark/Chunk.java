package io.github.hdtsail.spark;

import java.io.Serializable;

/**
 * Consecutive statements of one input, with term numbers of their own. A term stands in a chunk once however often it is
 * used, so what is shuffled for the commonest term grows with the number of chunks, and not with that of its triples.
 *
 * @param id the same whenever the input is read again
 * @param terms for each number: the shard, the term's {@link Roles#space}, and the term
 * @param roles for each number
 * @param statements {@link #COLUMNS} entries each: the shard, and the numbers of subject, predicate, object and graph
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Chunk(long id, int input, byte[][] terms, byte[] roles, int[] statements, Survey survey)
        implements Serializable {
    static final int COLUMNS = 5;

    /** Where the term starts in an entry of {@code terms}. */
    static final int TERM_OFFSET = Keys.SHARD_BYTES + 1;
}
