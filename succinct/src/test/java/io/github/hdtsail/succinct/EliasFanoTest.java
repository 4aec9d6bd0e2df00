package io.github.hdtsail.succinct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class EliasFanoTest {
    private static EliasFano of(long max, long... values) throws IOException {
        return EliasFano.read(Written.reader(out -> {
            try (EliasFano.Writer writer = new EliasFano.Writer(out, values.length, max, Written.SCRATCH)) {
                for (long value : values) {
                    writer.add(value);
                }
                writer.finish();
            }
        }));
    }

    @Example
    void aDescentIsRefused() {
        assertThatThrownBy(() -> of(9, 5, 4)).hasMessage("the next value must be 5 to 9, not 4");
    }

    @Property(tries = 300, seed = "4")
    void agreesWithASortedArray(
            @ForAll @IntRange(max = 900) int size,
            @ForAll @IntRange(max = 62) int width,
            @ForAll boolean clustered,
            @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        long max = 1L << width;
        long[] values = random.longs(size, 0, max + 1)
                .map(value -> clustered && random.nextInt(100) > 0 ? value >> 9 : value)
                .sorted()
                .toArray();
        EliasFano sequence = of(max, values);
        assertEquals(size, sequence.size());
        for (int i = 0; i < size; i++) {
            assertEquals(values[i], sequence.get(i));
        }
        for (int i = 0; i < 40; i++) {
            long key = i % 2 == 0 || size == 0 ? random.nextLong(max + 2) : values[random.nextInt(size)] + i % 3 - 1;
            assertEquals(Arrays.stream(values).filter(value -> value < key).count(), sequence.lowerBound(key));
        }
        int from = random.nextInt(size + 1);
        long[] bulk = new long[size - from];
        sequence.get(from, bulk, 0, bulk.length);
        assertThat(bulk).isEqualTo(Arrays.copyOfRange(values, from, size));
    }
}
