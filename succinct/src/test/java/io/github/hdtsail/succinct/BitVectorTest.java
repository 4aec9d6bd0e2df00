package io.github.hdtsail.succinct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class BitVectorTest {
    @Provide
    Arbitrary<Integer> sizes() {
        return Arbitraries.oneOf(
                Arbitraries.of(0, 1, 63, 64, 65, 511, 512, 513, 1024, 4096),
                Arbitraries.integers().between(0, 12_000));
    }

    @Provide
    Arbitrary<Double> densities() {
        return Arbitraries.of(0.0, 0.0005, 0.01, 0.2, 0.5, 0.99, 0.9995, 1.0);
    }

    @Provide
    Arbitrary<Integer> samplings() {
        return Arbitraries.of(0, 4, 7, BitVector.SPARSE_SAMPLES);
    }

    @Property(tries = 300, seed = "3")
    void agreesWithAWalkOverTheBits(
            @ForAll("sizes") int size,
            @ForAll("densities") double density,
            @ForAll("samplings") int sampling,
            @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        BitSet expected = new BitSet();
        IntStream.range(0, size).filter(i -> random.nextDouble() < density).forEach(expected::set);
        ByteSource bits = Written.bytes(out -> {
            BitWriter writer = new BitWriter(out);
            // Stale bits after the end must not be counted.
            for (int i = 0; i < size || i % Byte.SIZE != 0; i++) {
                writer.add(i < size ? expected.get(i) : random.nextBoolean());
            }
            writer.finish();
        });
        BitVector vector = BitVector.read(Written.reader(out -> BitVector.write(bits, size, sampling, sampling, out)));

        int ones = 0;
        for (int i = 0; i < size; i++) {
            assertEquals(expected.get(i), vector.get(i));
            assertEquals(ones, vector.rank1(i));
            assertEquals(i, expected.get(i) ? vector.select1(ones) : vector.select0(i - ones));
            if (ones < vector.ones()) {
                assertEquals(expected.nextSetBit(i), vector.nextOne(i, ones));
            }
            ones += expected.get(i) ? 1 : 0;
        }
        assertEquals(ones, vector.ones());
        assertEquals(size - ones, vector.rank0(size));
        assertSelectsInBulk(vector, true, ones, random);
        assertSelectsInBulk(vector, false, size - ones, random);
    }

    private static void assertSelectsInBulk(BitVector vector, boolean ofOnes, int total, Random random) {
        long[] ranks =
                total == 0 ? new long[0] : random.longs(200, 0, total).sorted().toArray();
        long[] expected = Arrays.stream(ranks)
                .map(ofOnes ? vector::select1 : vector::select0)
                .toArray();
        vector.selectAll(ofOnes, ranks, 0, ranks.length);
        assertThat(ranks).isEqualTo(expected);
    }
}
