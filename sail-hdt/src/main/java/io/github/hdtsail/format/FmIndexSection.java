package io.github.hdtsail.format;

import io.github.hdtsail.format.EncodedStatements.TermVisitor;
import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.ScratchArray;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The literals of hdt-cpp's dictionary for substring search. They are joined by the byte 1, and only the
 * Burrows-Wheeler transform of that text is stored, in a wavelet tree. Nothing has a checksum, so the tables for
 * searching are skipped, and the text is recovered from the tree's bits alone.
 *
 * <p>Reading takes linear time, constant heap, and a temporary file of up to eight bytes for each byte of text.
 */
record FmIndexSection(long size, long length, Node root, Bytes suffix, Payload text) implements TermList {
    static final int TYPE = 4;

    private static final int SYMBOLS = 256;
    private static final int SEPARATOR = 1;

    /** The text ends with a separator and two zeros. Of its sorted suffixes, this one starts at that separator. */
    private static final int LAST_ROW = 2;

    private static final int BIT_SEQUENCE = 3;
    private static final int NO_NODE = 0;
    private static final int INNER_NODE = 2;
    private static final int LEAF = 3;

    static FmIndexSection read(FormatReader in, Bytes suffix) {
        long start = in.position();
        in.readByte();
        long size = readInt(in);
        skipInts(in, 2);
        if (in.readByte() == 1) {
            readBits(in);
        }
        long textLength = readInt(in);
        skipInts(in, readInt(in) + 1);

        skipInts(in, 1);
        long length = in.readFixed(Long.BYTES);
        skipInts(in, 3);
        skipInts(in, readInt(in) + 1 + readInt(in) + 1 + 1);
        Node root = new TreeReader(in).readNode();

        if (in.readByte() == 1) {
            long step = readInt(in);
            if (step == 0) {
                throw in.corrupt(in.position() - Integer.BYTES, "the step between samples is 0");
            }
            skipInts(in, (textLength + 1) / step + 1);
            readBits(in);
        }
        in.slice(SYMBOLS);
        if (!(root instanceof Branch top) || length <= LAST_ROW || length > top.capacity() || size >= length) {
            throw in.corrupt(start, "the wavelet tree does not hold " + size + " terms in " + length + " bytes");
        }
        return new FmIndexSection(size, length, top, suffix, in.uncheckedSince(start));
    }

    private static long readInt(FormatReader in) {
        return in.readFixed(Integer.BYTES);
    }

    private static void skipInts(FormatReader in, long count) {
        in.slice(count * Integer.BYTES);
    }

    private static ByteSource readBits(FormatReader in) {
        long start = in.position();
        int type = in.readByte();
        long count = in.readFixed(Long.BYTES);
        long wordsPerSample = in.readFixed(Long.BYTES);
        if (type != BIT_SEQUENCE || count < 0 || wordsPerSample <= 0) {
            throw in.corrupt(start, "the file is damaged: expected a bit sequence here");
        }
        long words = count / Integer.SIZE;
        ByteSource bits = in.slice((words + 1) * Integer.BYTES);
        skipInts(in, words / wordsPerSample + 1);
        return bits;
    }

    @Override
    public void forEach(TermVisitor visitor) throws IOException {
        try (ScratchArray rows = new ScratchArray(HDTFile.temporaryDirectory(), length, length << Byte.SIZE)) {
            long row = invert(rows);
            Bytes term = new Bytes();
            long number = 0;
            // The rows are a permutation and a zero leads to the first, so this comes to the last row or to a zero.
            while (row != LAST_ROW) {
                row = rows.get(row) >>> Byte.SIZE;
                int symbol = (int) rows.get(row) & 0xFF;
                if (symbol == 0 || number == size) {
                    throw damaged();
                } else if (symbol == SEPARATOR) {
                    visitor.visit(++number, term.append(suffix));
                    term.setLength(0);
                } else {
                    append(term, symbol, 0);
                }
            }
            if (number != size) {
                throw damaged();
            }
        }
    }

    /** Gives each sorted suffix its first byte and the row of the next shorter one, and returns the text's own row. */
    private long invert(ScratchArray rows) {
        long[] nextRow = new long[SYMBOLS + 1];
        long[] bitsRead = new long[TreeReader.MAX_NODES];
        for (long i = 0; i < length; i++) {
            nextRow[nextSymbol(bitsRead) + 1]++;
        }
        if (nextRow[1] != LAST_ROW) {
            throw damaged();
        }
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            nextRow[symbol + 1] += nextRow[symbol];
        }
        Arrays.fill(bitsRead, 0);
        long first = 0;
        for (long i = 0; i < length; i++) {
            int symbol = nextSymbol(bitsRead);
            rows.set(nextRow[symbol]++, i << Byte.SIZE | symbol);
            first = symbol == 0 ? i : first;
        }
        return first;
    }

    /** Reading the transform in order takes each node's bits in order, so it needs no ranks. */
    private int nextSymbol(long[] bitsRead) {
        Node node = root;
        while (node instanceof Branch branch) {
            long bit = bitsRead[branch.number()]++;
            if (bit == branch.capacity()) {
                throw damaged();
            }
            node = BitmapTriples.isSet(branch.bits(), bit) ? branch.right() : branch.left();
        }
        if (node instanceof Leaf leaf && leaf.symbol() < SYMBOLS) {
            return (int) leaf.symbol();
        }
        throw damaged();
    }

    private CorruptHDTException damaged() {
        return text.corrupt(0, "the file is damaged: the FM-index does not spell " + size + " terms");
    }

    /** A node of the wavelet tree. */
    sealed interface Node {}

    private record Leaf(long symbol) implements Node {}

    private record Branch(
            int number,
            ByteSource bits,
            @Nullable Node left,
            @Nullable Node right) implements Node {
        long capacity() {
            return bits.size() * Byte.SIZE;
        }
    }

    private static final class TreeReader {
        /** A tree over all bytes has 255 branches. */
        static final int MAX_NODES = 2 * SYMBOLS;

        private final FormatReader in;
        private int branches;

        TreeReader(FormatReader in) {
            this.in = in;
        }

        @Nullable
        Node readNode() {
            long type = readInt(in);
            if (type == NO_NODE) {
                return null;
            }
            if (type == LEAF) {
                in.readFixed(Long.BYTES);
                return new Leaf(readInt(in));
            }
            if (type != INNER_NODE || branches == MAX_NODES) {
                throw in.corrupt(in.position() - Integer.BYTES, "the file is damaged: expected a wavelet tree here");
            }
            return new Branch(branches++, readBits(in), readNode(), readNode());
        }
    }
}
