package io.github.hdtsail.format;

import io.github.hdtsail.format.FormatReader.LogArray;

/** Triples as a table without any tree: three packed columns, or rows of fixed-width IDs. */
final class TripleTable implements StoredTriples {
    private static final int COLUMNS = 3;

    private final long size;
    private final Cells cells;

    private TripleTable(long size, Cells cells) {
        this.size = size;
        this.cells = cells;
    }

    /** Reads {@code triplesPlain}. */
    static TripleTable readColumns(FormatReader in) {
        LogArray[] columns = new LogArray[COLUMNS];
        for (int i = 0; i < COLUMNS; i++) {
            in.begin("triples: array " + "XYZ".charAt(i));
            columns[i] = in.readLogArray();
            long entries = columns[i].values().size();
            if (entries != columns[0].values().size()) {
                throw columns[i].corrupt(0, "its " + entries + " entries are not as many as those of array X");
            }
        }
        return new TripleTable(columns[0].values().size(), (row, column, max) -> columns[column].id(row, max));
    }

    /** Reads {@code triplesList}. Only the length tells big-endian ints from hdt-cpp's little-endian longs. */
    static TripleTable readRows(ControlBlock block, FormatReader in) {
        long start = in.position();
        long size = block.number("numTriples").orElseThrow(() -> in.corrupt(start, "the number of triples is missing"));
        long cellsOfInts = in.remaining() / Integer.BYTES;
        boolean wide = size <= cellsOfInts / (2 * COLUMNS);
        if (!wide && (size > cellsOfInts || size * COLUMNS * Integer.BYTES != in.remaining())) {
            throw in.corrupt(
                    start, "the file is truncated or damaged: " + in.remaining() + " bytes for " + size + " triples");
        }
        int width = wide ? Long.BYTES : Integer.BYTES;
        in.begin("triples: list");
        in.slice(size * COLUMNS * width);
        Payload list = in.uncheckedSince(start);
        return new TripleTable(size, (row, column, max) -> {
            long offset = (row * COLUMNS + column) * width;
            long word = list.bytes().getLong(offset);
            long id = wide ? word : Long.reverseBytes(word) >>> Integer.SIZE;
            if (id < 1 || id > max) {
                throw list.corrupt(offset, "triple " + row + " has " + id + ", expected an ID from 1 to " + max);
            }
            return id;
        });
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public Rows rows(long maxX, long maxY, long maxZ) {
        return new Rows() {
            private long position;

            @Override
            public boolean next(long[] row) {
                if (position == size) {
                    return false;
                }
                row[0] = cells.id(position, 0, maxX);
                row[1] = cells.id(position, 1, maxY);
                row[2] = cells.id(position++, 2, maxZ);
                return true;
            }
        };
    }

    @FunctionalInterface
    private interface Cells {
        long id(long row, int column, long max);
    }
}
