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
 * For each predicate, the ascending positions of its pairs in a {@link Trie}.
 *
 * <p>Space: about {@code 3 + log2(predicates)} bits a pair as position lists, {@code 1.4 log2(predicates)} as a wavelet
 * matrix. Time for each position read in bulk: constant, and one step for each bit of a predicate ID, respectively.
 */
abstract class PairsByPredicate {
    /** At index p, the number of pairs with a predicate up to p. */
    private final PackedInts ends;

    private PairsByPredicate(PackedInts ends) {
        this.ends = ends;
    }

    static void write(PackedInts predicates, long predicateCount, PredicateLayout layout, Path scratch, ByteSink out)
            throws IOException {
        long size = predicates.size();
        try (ScratchArray places = new ScratchArray(scratch, predicateCount + 2, size)) {
            for (long pair = 0; pair < size; pair++) {
                places.getAndAdd(predicates.get(pair), 1);
            }
            places.prefixSum();
            PackedInts.Writer ends = PackedInts.write(out, predicateCount + 1, PackedInts.widthOf(size));
            for (long predicate = 0; predicate <= predicateCount; predicate++) {
                ends.add(places.get(predicate + 1));
            }
            ends.finish();
            out.writeLong(layout == PredicateLayout.WAVELET ? 1 : 0);
            if (layout == PredicateLayout.WAVELET) {
                WaveletMatrix.write(predicates, scratch, out);
            } else {
                PositionLists.write(predicates, predicateCount, places, scratch, out);
            }
        }
    }

    static PairsByPredicate read(ByteReader in) {
        PackedInts ends = PackedInts.read(in);
        return in.readBounded(1, "the predicate layout") == 1
                ? new Wavelet(ends, WaveletMatrix.read(in))
                : new PositionLists(ends, EliasFano.read(in));
    }

    /** Returns the number of pairs with the predicate, which may be any number. */
    final long count(long predicate) {
        return predicate < 1 || predicate >= ends.size() ? 0 : ends.get(predicate) - pairsBefore(predicate);
    }

    final long pairsBefore(long predicate) {
        return ends.get(predicate - 1);
    }

    abstract PredicateLayout layout();

    /** Returns the number of the predicate's pairs before a position. */
    abstract long rank(long predicate, long position);

    /** Writes the positions of {@code count} of the predicate's pairs, from the one of that rank on. */
    abstract void select(long predicate, long rank, long[] positions, int count);

    /** One sequence of {@code (predicate - 1) * pairs + position}, so that a predicate costs nothing of its own. */
    private static final class PositionLists extends PairsByPredicate {
        private final EliasFano keys;

        PositionLists(PackedInts ends, EliasFano keys) {
            super(ends);
            this.keys = keys;
        }

        static void write(PackedInts predicates, long predicateCount, ScratchArray places, Path scratch, ByteSink out)
                throws IOException {
            long size = predicates.size();
            long max = Math.multiplyExact(predicateCount, size);
            try (ScratchArray sorted = new ScratchArray(scratch, size, max);
                    EliasFano.Writer keys = new EliasFano.Writer(out, size, max, scratch)) {
                for (long pair = 0; pair < size; pair++) {
                    long predicate = predicates.get(pair);
                    sorted.set(places.getAndAdd(predicate, 1), (predicate - 1) * size + pair);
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
        long rank(long predicate, long position) {
            return keys.lowerBound((predicate - 1) * keys.size() + position) - pairsBefore(predicate);
        }

        @Override
        void select(long predicate, long rank, long[] positions, int count) {
            keys.get(pairsBefore(predicate) + rank, positions, 0, count);
            long base = (predicate - 1) * keys.size();
            for (int i = 0; i < count; i++) {
                positions[i] -= base;
            }
        }
    }

    private static final class Wavelet extends PairsByPredicate {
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
        long rank(long predicate, long position) {
            return matrix.rank(predicate, position);
        }

        @Override
        void select(long predicate, long rank, long[] positions, int count) {
            matrix.select(predicate, rank, positions, 0, count);
        }
    }
}
