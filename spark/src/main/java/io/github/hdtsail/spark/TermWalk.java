package io.github.hdtsail.spark;

import io.github.hdtsail.build.TagSpellings;
import io.github.hdtsail.format.Terms;
import io.github.hdtsail.succinct.Bytes;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Steps through the distinct terms of a sorted partition of {@link TermKeys}, and gives each its place. */
final class TermWalk {
    private final Iterator<byte[]> keys;
    private final TagSpellings spellings = new TagSpellings();
    private final SectionSizes sizes = new SectionSizes();
    private final Bytes term = new Bytes();
    private final Bytes uses = new Bytes();
    private byte @Nullable [] ahead;
    private final int shard;
    private Section section = Section.SHARED;
    private long place;
    private boolean isNew;

    TermWalk(Iterator<byte[]> keys) {
        this.keys = keys;
        ahead = keys.hasNext() ? keys.next() : null;
        shard = ahead == null ? 0 : Keys.shard(ahead);
    }

    boolean next() {
        byte[] first = ahead;
        if (first == null) {
            return false;
        }
        int end = TermKeys.termEnd(first);
        int roles = 0;
        uses.setLength(0);
        while (ahead != null && Arrays.equals(first, 0, end, ahead, 0, TermKeys.termEnd(ahead))) {
            roles |= TermKeys.roles(ahead);
            TermKeys.appendUse(ahead, uses);
            ahead = keys.hasNext() ? keys.next() : null;
        }
        term.setLength(0).append(first, Chunk.TERM_OFFSET, end - Chunk.TERM_OFFSET);
        section = Section.of(roles);
        long free = sizes.get(section) + 1;
        place = Terms.isLiteral(term) ? spellings.resolve(term, free) : free;
        isNew = place == free;
        sizes.add(section, isNew ? 1 : 0);
        return true;
    }

    /** Returns the partition's shard; 0 if it is empty. */
    int shard() {
        return shard;
    }

    Bytes term() {
        return term;
    }

    Section section() {
        return section;
    }

    /** Returns the term's place among this partition's terms of its section, counted from 1. */
    long place() {
        return place;
    }

    /** Tells whether the term is stored. If not, it is another spelling of an earlier one, whose place it has. */
    boolean isNew() {
        return isNew;
    }

    /** Returns where the term is used, in {@link TermKeys#USE_BYTES} for each chunk. */
    Bytes uses() {
        return uses;
    }

    /** Returns the number of terms that are stored so far. */
    SectionSizes sizes() {
        return sizes;
    }
}
