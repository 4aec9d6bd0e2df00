package io.github.hdtsail.format;

/** The triples of a file in any layout: IDs that can at least be read from first to last. */
interface StoredTriples {
    long size();

    /** Returns a reader of the three columns, which checks that each ID is from 1 to its column's maximum. */
    Rows rows(long maxX, long maxY, long maxZ);

    /** Reads the columns as they are stored, whatever their roles. For one thread. */
    interface Rows {
        /** Fills in the next row of three IDs; false at the end. */
        boolean next(long[] row);
    }
}
