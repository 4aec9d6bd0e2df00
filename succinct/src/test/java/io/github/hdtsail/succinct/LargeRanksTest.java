package io.github.hdtsail.succinct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Structures of more than 2³² entries, in which positions and ranks both pass 2³¹ and 2³². Their writers would take
 * minutes, so the larger ones are laid out here from bits that are all alike but for a few.
 */
class LargeRanksTest {
    private static final long SIZE = (1L << 32) + 5000;
    private static final long[] RARE = {
        3, (1L << 31) - 1, 1L << 31, (1L << 31) + 70, (1L << 32) - 2, (1L << 32) + 1, (1L << 32) + 90, SIZE - 900
    };
    private static final int AROUND = 200;
    private static final long[] PROBE_STARTS = {0, (1L << 31) - AROUND / 2, (1L << 32) - AROUND / 2, SIZE - 1000};
    private static final long[] PROBES = Arrays.stream(PROBE_STARTS)
            .flatMap(start -> LongStream.range(start, start + AROUND))
            .toArray();

    private static ByteSource mostlyOnes = ByteSource.of(new byte[0]);

    @BeforeAll
    static void writeBits() throws IOException {
        mostlyOnes = Repetitive.bits(SIZE, true, RARE);
    }

    private static void write(ByteSource bits, ByteSink out) throws IOException {
        BitVector.write(bits, SIZE, 12, 12, out);
    }

    private static boolean isRare(long position) {
        return Arrays.binarySearch(RARE, position) >= 0;
    }

    private static long rareBefore(long position) {
        return Arrays.stream(RARE).filter(rare -> rare < position).count();
    }

    private static long selectUsual(long rank) {
        long position = rank;
        for (long rare : RARE) {
            position += rare <= position ? 1 : 0;
        }
        return position;
    }

    private static long[] selectUsualFrom(long rank) {
        return LongStream.range(rank, rank + AROUND)
                .map(LargeRanksTest::selectUsual)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void bitVectorsRankAndSelect(boolean usual) throws IOException {
        ByteSource bits = usual ? mostlyOnes : Repetitive.bits(SIZE, false, RARE);
        BitVector vector = BitVector.read(new ByteReader(Repetitive.bytes(out -> write(bits, out))));
        assertEquals(usual ? SIZE - RARE.length : RARE.length, vector.ones());
        for (long at : PROBES) {
            assertEquals(usual != isRare(at), vector.get(at));
            assertEquals(at - rareBefore(at), usual ? vector.rank1(at) : vector.rank0(at));
            assertEquals(selectUsual(at), usual ? vector.select1(at) : vector.select0(at));
        }
        for (long start : PROBE_STARTS) {
            long[] ranks = LongStream.range(start, start + AROUND).toArray();
            vector.selectAll(usual, ranks, 0, AROUND);
            assertThat(ranks).isEqualTo(selectUsualFrom(start));
        }
        for (int rank = 0; rank < RARE.length; rank++) {
            assertEquals(RARE[rank], usual ? vector.select0(rank) : vector.select1(rank));
            if (!usual) {
                assertEquals(RARE[rank], vector.nextOne(rank == 0 ? 0 : RARE[rank - 1] + 1, rank));
            }
        }
    }

    /** The sequence grows by one at each zero of its high bits. */
    @Test
    void eliasFanoFindsIndexes() throws IOException {
        EliasFano sequence = EliasFano.read(new ByteReader(Repetitive.bytes(out -> {
            PackedInts.write(out, SIZE - RARE.length, 0);
            write(mostlyOnes, out);
        })));
        for (long start : PROBE_STARTS) {
            long[] values = new long[AROUND];
            sequence.get(start, values, 0, AROUND);
            for (int i = 0; i < AROUND; i++) {
                assertEquals(selectUsual(start + i) - (start + i), values[i]);
                assertEquals(values[i], sequence.get(start + i));
            }
        }
        for (int value = 1; value <= RARE.length; value++) {
            assertEquals(RARE[value - 1] - (value - 1), sequence.lowerBound(value));
        }
    }

    /** The symbol is 0 at the rare positions, which come first on the second level, and 3 elsewhere. */
    @Test
    void waveletMatricesRankAndSelect() throws IOException {
        WaveletMatrix matrix = WaveletMatrix.read(new ByteReader(Repetitive.bytes(out -> {
            out.writeLong(SIZE);
            out.writeLong(2);
            write(mostlyOnes, out);
            write(Repetitive.bits(SIZE, true, LongStream.range(0, RARE.length).toArray()), out);
        })));
        for (long at : PROBES) {
            assertEquals(isRare(at) ? 0 : 3, matrix.get(at));
            assertEquals(rareBefore(at), matrix.rank(0, at));
            assertEquals(at - rareBefore(at), matrix.rank(3, at));
            assertEquals(selectUsual(at), matrix.select(3, at));
        }
        for (long start : PROBE_STARTS) {
            long[] positions = new long[AROUND];
            matrix.select(3, start, positions, 0, AROUND);
            assertThat(positions).isEqualTo(selectUsualFrom(start));
        }
    }

    /** The chunks are single bits. All values but those at the rare positions have a second one. */
    @Test
    void directCodesFollowTheirLevels() throws IOException {
        DirectCodes codes = DirectCodes.read(new ByteReader(Repetitive.bytes(out -> {
            out.writeLong(2);
            new PackedInts(mostlyOnes, SIZE, 1).writeTo(out);
            write(mostlyOnes, out);
            new PackedInts(mostlyOnes, SIZE - RARE.length, 1).writeTo(out);
        })));
        for (long at : PROBES) {
            assertEquals(isRare(at) ? 0 : isRare(at - rareBefore(at)) ? 1 : 3, codes.get(at));
        }
    }

    @Test
    void k2LevelsNumberTheirChildren() throws IOException {
        K2Level level = new K2Level(new ByteReader(Repetitive.bytes(out -> K2Level.write(1, mostlyOnes, out))));
        for (long at : PROBES) {
            long node = level.node(at / 4);
            assertEquals(isRare(at) ? 0 : 1, node >>> at % 4 & 1);
            assertEquals(at - rareBefore(at), K2Level.child(node, 1 << (at % 4)));
        }
    }
}
