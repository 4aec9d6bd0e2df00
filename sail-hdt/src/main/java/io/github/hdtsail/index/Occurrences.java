package io.github.hdtsail.index;

import io.github.hdtsail.succinct.ByteReader;
import io.github.hdtsail.succinct.ByteSink;
import io.github.hdtsail.succinct.EliasFano;
import io.github.hdtsail.succinct.PackedInts;
import io.github.hdtsail.succinct.ScratchArray;
import io.github.hdtsail.succinct.WaveletMatrix;
import java.io.IOException;
import java.nio.file.Path;

/**
 * For each symbol of a sequence, the ascending positions at which it occurs. The symbols count from 1: they are the
 * predicates of a {@link Trie}'s pairs, or the graphs of a {@link GraphIndex}'s quads.
 *
 * <p>Space: about {@code 3 + log2(symbols)} bits an entry as position lists, {@code 1.4 log2(symbols)} as a wavelet
 * matrix. Time for each position read in bulk: constant, and one step for each bit of a symbol, respectively.
 */
abstract class Occurrences {
    /** At index s, the number of entries with a symbol up to s. */
    private final PackedInts ends;

    private Occurrences(PackedInts ends) {
        this.ends = ends;
    }

    static void write(PackedInts symbols, long symbolCount, PredicateLayout layout, Path scratch, ByteSink out)
            throws IOException {
        long size = symbols.size();
        try (ScratchArray places = new ScratchArray(scratch, symbolCount + 2, size)) {
            for (long position = 0; position < size; position++) {
                places.getAndAdd(symbols.get(position), 1);
            }
            places.prefixSum();
            PackedInts.Writer ends = PackedInts.write(out, symbolCount + 1, PackedInts.widthOf(size));
            for (long symbol = 0; symbol <= symbolCount; symbol++) {
                ends.add(places.get(symbol + 1));
            }
            ends.finish();
            out.writeLong(layout == PredicateLayout.WAVELET ? 1 : 0);
            if (layout == PredicateLayout.WAVELET) {
                WaveletMatrix.write(symbols, scratch, out);
            } else {
                PositionLists.write(symbols, symbolCount, places, scratch, out);
            }
        }
    }

    /** Reads what was written for a sequence of {@code size} entries. */
    static Occurrences read(ByteReader in, long size, long symbolCount) {
        PackedInts ends = PackedInts.read(in, symbolCount + 1, size);
        if (in.readBounded(1, "the layout") == 1) {
            WaveletMatrix matrix = WaveletMatrix.read(in);
            in.expect(matrix.size(), size, "the number of symbols");
            return new Wavelet(ends, matrix);
        }
        EliasFano keys = EliasFano.read(in);
        in.expect(keys.size(), size, "the number of positions");
        return new PositionLists(ends, keys);
    }

    /** Returns the number of entries with the symbol, which may be any number. */
    final long count(long symbol) {
        return symbol < 1 || symbol >= ends.size() ? 0 : ends.get(symbol) - countBelow(symbol);
    }

    final long countBelow(long symbol) {
        return ends.get(symbol - 1);
    }

    abstract PredicateLayout layout();

    /** Returns the number of the symbol's occurrences before a position. */
    abstract long rank(long symbol, long position);

    /** Writes the positions of {@code count} of the symbol's occurrences, from the one of that rank on. */
    abstract void select(long symbol, long rank, long[] positions, int count);

    /** One sequence of {@code (symbol - 1) * length + position}, so that a symbol costs nothing of its own. */
    private static final class PositionLists extends Occurrences {
        private final EliasFano keys;

        PositionLists(PackedInts ends, EliasFano keys) {
            super(ends);
            this.keys = keys;
        }

        static void write(PackedInts symbols, long symbolCount, ScratchArray places, Path scratch, ByteSink out)
                throws IOException {
            long size = symbols.size();
            long max = Math.multiplyExact(symbolCount, size);
            try (ScratchArray sorted = new ScratchArray(scratch, size, max);
                    EliasFano.Writer keys = new EliasFano.Writer(out, size, max, scratch)) {
                for (long position = 0; position < size; position++) {
                    long symbol = symbols.get(position);
                    sorted.set(places.getAndAdd(symbol, 1), (symbol - 1) * size + position);
                }
                for (long i = 0; i < size; i++) {
                    keys.add(sorted.get(i));
                }
                keys.finish();
            }
        }

        @Override
        PredicateLayout layout() {
            return PredicateLayout.POSITION_LISTS;
        }

        @Override
        long rank(long symbol, long position) {
            return keys.lowerBound((symbol - 1) * keys.size() + position) - countBelow(symbol);
        }

        @Override
        void select(long symbol, long rank, long[] positions, int count) {
            keys.get(countBelow(symbol) + rank, positions, 0, count);
            long base = (symbol - 1) * keys.size();
            for (int i = 0; i < count; i++) {
                positions[i] -= base;
            }
        }
    }

    private static final class Wavelet extends Occurrences {
        private final WaveletMatrix matrix;

        Wavelet(PackedInts ends, WaveletMatrix matrix) {
            super(ends);
            this.matrix = matrix;
        }

        @Override
        PredicateLayout layout() {
            return PredicateLayout.WAVELET;
        }

        @Override
        long rank(long symbol, long position) {
            return matrix.rank(symbol, position);
        }

        @Override
        void select(long symbol, long rank, long[] positions, int count) {
            matrix.select(symbol, rank, positions, 0, count);
        }
    }
}
