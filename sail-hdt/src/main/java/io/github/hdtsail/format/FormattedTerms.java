package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.Words;

/**
 * A dictionary's terms as N-Triples, by their {@linkplain FileStatements numbers}, with a direct-mapped cache of the
 * short ones. Objects and predicates repeat so much that most are never decoded again. 4 MiB at most; for one thread.
 */
final class FormattedTerms {
    private static final int MAX_SLOTS = 1 << 15;

    /** A slot is a word for the term's number and length, and then its text. */
    private static final int SLOT_BYTES = 128;

    private static final int MAX_LENGTH = SLOT_BYTES - Long.BYTES;

    private final Dictionary dictionary;
    private final long beforePredicates;
    private final long beforeGraphs;
    private final int slotMask;
    private final byte[] slots;
    private final Bytes stored = new Bytes();

    FormattedTerms(Dictionary dictionary) {
        this.dictionary = dictionary;
        beforePredicates = dictionary.nodeCount();
        beforeGraphs = beforePredicates + dictionary.predicateCount();
        long terms = beforeGraphs + dictionary.graphCount();
        slotMask = (int) Math.min(MAX_SLOTS, 2 * Long.highestOneBit(terms + 1)) - 1;
        slots = new byte[(slotMask + 1) * SLOT_BYTES];
    }

    /** Appends a term and a space. */
    void append(long number, Bytes target) {
        int slot = ((int) number & slotMask) * SLOT_BYTES;
        long key = Words.get(slots, slot);
        if (key >>> Byte.SIZE == number) {
            target.append(slots, slot + Long.BYTES, (int) key & 0xFF);
            return;
        }
        int start = target.length();
        extract(number);
        NTriplesTerms.append(stored, target);
        int length = target.append(' ').length() - start;
        if (length <= MAX_LENGTH) {
            Words.set(slots, slot, number << Byte.SIZE | length);
            System.arraycopy(target.array(), start, slots, slot + Long.BYTES, length);
        }
    }

    /** Appends a predicate, by its ID, and a space. */
    void appendPredicate(long id, Bytes target) {
        append(beforePredicates + id, target);
    }

    private void extract(long number) {
        if (number <= beforePredicates) {
            dictionary.extractNode(number, stored);
        } else if (number <= beforeGraphs) {
            dictionary.extractPredicate(number - beforePredicates, stored);
        } else {
            dictionary.extractGraph(number - beforeGraphs, stored);
        }
    }
}
