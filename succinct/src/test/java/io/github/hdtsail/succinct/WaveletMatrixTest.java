package io.github.hdtsail.succinct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class WaveletMatrixTest {
    @Property(tries = 150, seed = "5")
    void agreesWithAnArray(
            @ForAll @IntRange(max = 1500) int size, @ForAll @IntRange(max = 9) int width, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        long[] symbols = random.longs(size, 0, 1 << width)
                .map(s -> s >> random.nextInt(4))
                .toArray();
        PackedInts packed = Written.packed(symbols, width);
        WaveletMatrix matrix =
                WaveletMatrix.read(Written.reader(out -> WaveletMatrix.write(packed, Written.SCRATCH, out)));

        Map<Long, Long> seen = new HashMap<>();
        for (int i = 0; i < size; i++) {
            long rank = seen.merge(symbols[i], 1L, Long::sum) - 1;
            assertEquals(symbols[i], matrix.get(i));
            assertEquals(rank, matrix.rank(symbols[i], i));
            assertEquals(i, matrix.select(symbols[i], rank));
        }
        assertEquals(0, matrix.rank(1 << width, size));
        for (long symbol : seen.keySet()) {
            long[] positions = LongStream.range(0, size)
                    .filter(i -> symbols[(int) i] == symbol)
                    .toArray();
            int from = random.nextInt(positions.length);
            long[] bulk = new long[positions.length - from];
            matrix.select(symbol, from, bulk, 0, bulk.length);
            assertThat(bulk).isEqualTo(Arrays.copyOfRange(positions, from, positions.length));
        }
    }
}
