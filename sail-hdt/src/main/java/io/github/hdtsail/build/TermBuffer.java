package io.github.hdtsail.build;

import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.Words;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The terms that one thread has seen since it last spilled, each with a number and its {@link Roles}.
 *
 * <p>A term lies in a page behind two words: its number and roles, and its length. Zeros pad it to whole words, at least
 * one, so terms are hashed, compared and sorted a word at a time. A hash table holds their addresses.
 *
 * <p>Space: the padded text and at most {@value #OVERHEAD} bytes a term. Time: expected constant to add; the bytes that
 * tell the terms apart plus {@code n log n} to sort.
 */
final class TermBuffer {
    /** The two words, table slots at the lowest load, and the arrays for sorting. */
    private static final int OVERHEAD = 16 + 32 + 16;

    /** Below the size from which garbage collectors treat an array specially. */
    private static final int PAGE_BITS = 18;

    /** Leaves room for the array's own header. Without that, only three pages would fit a G1 region of 1 MiB. */
    private static final int PAGE_SIZE = (1 << PAGE_BITS) - 64;

    private static final int HEADER = 2 * Long.BYTES;
    private static final int INITIAL_SLOTS = 1 << 8;

    /** Keeps addresses, which are a page and an offset, within an int. */
    private static final int MAX_PAGES = 1 << (Integer.SIZE - 2 - PAGE_BITS);

    /** Random, so that no file can be made to collide. Numbers and order do not depend on it. */
    private final long seed = ThreadLocalRandom.current().nextLong();

    private final long budget;
    private byte[][] pages = new byte[0][];
    private int pageCount;
    private int pageFill = PAGE_SIZE;

    /** A slot is 0, or the high half of the hash above one more than the address. */
    private long[] table = new long[INITIAL_SLOTS];

    private int[] addresses = new int[INITIAL_SLOTS];
    private int size;
    private int skipped;
    private long used;

    TermBuffer(long budget) {
        this.budget = budget;
    }

    /** Returns how many numbers have been given out. */
    int numbers() {
        return size + skipped;
    }

    /** Gives out a number for a term that is kept elsewhere. */
    int skipNumber() {
        return size + skipped++;
    }

    boolean isFull() {
        return used >= budget || pageCount >= MAX_PAGES;
    }

    /** Returns the term's number: the count of terms before it, when it was first seen. */
    long intern(Bytes term, int role) {
        byte[] bytes = term.array();
        int length = term.length();
        int hash = hash(bytes, length, Roles.space(role));
        int mask = table.length - 1;
        int slot = hash & mask;
        for (long entry = table[slot]; entry != 0; slot = (slot + 1) & mask, entry = table[slot]) {
            if ((int) (entry >>> Integer.SIZE) == hash) {
                byte[] page = page((int) entry - 1);
                int at = offset((int) entry - 1);
                if (Roles.space(page[at] & Roles.MASK) == Roles.space(role)
                        && Arrays.equals(page, at + HEADER, at + HEADER + length(page, at), bytes, 0, length)) {
                    page[at] |= (byte) role;
                    return Words.get(page, at) >>> Roles.BITS;
                }
            }
        }
        int number = numbers();
        table[slot] = (long) hash << Integer.SIZE | (append(term, role, number) + 1);
        if (size > table.length / 2) {
            growTable();
        }
        return number;
    }

    /** Adds a term under a number of the caller's, without looking for it, and returns its address. */
    int append(Bytes term, int roles, long number) {
        int needed = HEADER + (term.length() & -Long.BYTES) + Long.BYTES;
        if (needed > PAGE_SIZE - pageFill) {
            if (pageCount == pages.length) {
                pages = Arrays.copyOf(pages, 2 * pageCount + 1);
            }
            used += PAGE_SIZE - Math.min(pageFill, PAGE_SIZE);
            pages[pageCount++] = new byte[Math.max(needed, PAGE_SIZE)];
            pageFill = 0;
        }
        byte[] page = pages[pageCount - 1];
        Words.set(page, pageFill, number << Roles.BITS | roles);
        Words.set(page, pageFill + Long.BYTES, term.length());
        System.arraycopy(term.array(), 0, page, pageFill + HEADER, term.length());
        int address = (pageCount - 1) << PAGE_BITS | pageFill;
        pageFill += needed;
        used += needed - HEADER + OVERHEAD;
        if (size == addresses.length) {
            addresses = Arrays.copyOf(addresses, 2 * size);
        }
        addresses[size++] = address;
        return address;
    }

    private int hash(byte[] bytes, int length, int space) {
        long hash = seed + space;
        int i = 0;
        for (; i + Long.BYTES <= length; i += Long.BYTES) {
            hash = mix(hash ^ Words.get(bytes, i));
        }
        long tail = Words.get(bytes, i) & Words.lowMask((length - i) * Byte.SIZE);
        return (int) mix(mix(hash ^ tail));
    }

    /** Folds the two halves of a 128-bit product together. */
    private static long mix(long value) {
        long golden = 0x9E3779B97F4A7C15L;
        return value * golden ^ Math.multiplyHigh(value, golden);
    }

    private void growTable() {
        long[] old = table;
        table = new long[2 * old.length];
        int mask = table.length - 1;
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >>> Integer.SIZE) & mask;
                while (table[slot] != 0) {
                    slot = (slot + 1) & mask;
                }
                table[slot] = entry;
            }
        }
    }

    /** Writes the terms in order, and empties the buffer. */
    void drainTo(TermRun.Writer run) throws IOException {
        table = new long[INITIAL_SLOTS];
        if (!isSorted()) {
            sort(new long[size], 0, size, -Long.BYTES);
        }
        for (int i = 0; i < size; i++) {
            byte[] page = page(addresses[i]);
            int at = offset(addresses[i]);
            run.add(page, at + HEADER, length(page, at), Words.get(page, at));
        }
        pages = new byte[0][];
        addresses = new int[INITIAL_SLOTS];
        pageCount = 0;
        pageFill = PAGE_SIZE;
        size = 0;
        skipped = 0;
        used = 0;
    }

    /** The sections of an HDT dictionary arrive sorted. */
    private boolean isSorted() {
        for (int i = 1; i < size; i++) {
            int depth = -Long.BYTES;
            long key = key(addresses[i], depth);
            while (key == key(addresses[i - 1], depth) && !endsTerm(key, depth)) {
                depth += Long.BYTES;
                key = key(addresses[i], depth);
            }
            if (key < key(addresses[i - 1], depth)) {
                return false;
            }
        }
        return true;
    }

    /** Sorts terms that agree before {@code depth}, by multikey quicksort (Bentley and Sedgewick) on cached words. */
    private void sort(long[] keys, int from, int to, int depth) {
        loadKeys(keys, from, to, depth);
        sortLoaded(keys, from, to, depth);
    }

    private void loadKeys(long[] keys, int from, int to, int depth) {
        for (int i = from; i < to; i++) {
            keys[i] = key(addresses[i], depth);
        }
    }

    /** Loops on the equal part, so that long common prefixes take no stack. */
    private void sortLoaded(long[] keys, int start, int end, int startDepth) {
        int from = start;
        int to = end;
        for (int depth = startDepth; to - from > 1; ) {
            long pivot = keys[ThreadLocalRandom.current().nextInt(from, to)];
            int below = from;
            int above = to;
            for (int i = from; i < above; ) {
                if (keys[i] < pivot) {
                    swap(keys, below++, i++);
                } else if (keys[i] > pivot) {
                    swap(keys, i, --above);
                } else {
                    i++;
                }
            }
            sortLoaded(keys, from, below, depth);
            sortLoaded(keys, above, to, depth);
            if (above - below == 1 || endsTerm(pivot, depth)) {
                return;
            }
            from = below;
            to = above;
            depth += Long.BYTES;
            loadKeys(keys, from, to, depth);
        }
    }

    /** Returns eight bytes of a term as a number of the same order; before the first, its ID space. */
    private long key(int address, int depth) {
        byte[] page = page(address);
        return depth < 0
                ? Roles.space(page[offset(address)] & Roles.MASK)
                : Long.reverseBytes(Words.get(page, offset(address) + HEADER + depth)) + Long.MIN_VALUE;
    }

    /** No term holds a zero byte, so a word that ends in one is its last. */
    private static boolean endsTerm(long key, int depth) {
        return depth >= 0 && (key & 0xFF) == 0;
    }

    private void swap(long[] keys, int i, int j) {
        long key = keys[i];
        keys[i] = keys[j];
        keys[j] = key;
        int address = addresses[i];
        addresses[i] = addresses[j];
        addresses[j] = address;
    }

    private byte[] page(int address) {
        return pages[address >>> PAGE_BITS];
    }

    private static int offset(int address) {
        return address & ((1 << PAGE_BITS) - 1);
    }

    private static int length(byte[] page, int at) {
        return (int) Words.get(page, at + Long.BYTES);
    }
}
