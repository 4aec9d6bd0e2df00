package io.github.hdtsail.benchmarks.access;

import java.io.Closeable;

/** An open, indexed HDT file, seen through one library. IDs are that library's own. */
interface Store extends Closeable {
    /** The wildcard of both libraries. */
    long ANY = 0;

    /** Returns the ID of a term in its stored form; not positive if it is missing. */
    long locate(String term, Role role);

    /** Returns the stored form of a term. */
    String extract(long id, Role role);

    /** Returns the library's fastest way to ask many patterns of one shape. */
    Matcher matcher(Operation pattern);

    /** Finds the triples of one pattern after another. */
    interface Matcher {
        /** Adds every match to the tally. */
        void match(long subject, long predicate, long object, Tally tally);
    }

    /** Consumes results, so that the compiler cannot skip computing them. */
    final class Tally {
        long results;
        long checksum;
    }
}
