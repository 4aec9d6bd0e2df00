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

class PackedIntsTest {
    @Example
    void entriesLieLowBitFirstAndStaleBitsAreIgnored() {
        PackedInts ints = new PackedInts(ByteSource.of(new byte[] {0x6A, (byte) 0xF4}), 4, 3);
        assertThat(new long[] {ints.get(0), ints.get(1), ints.get(2), ints.get(3)})
                .containsExactly(2, 5, 1, 2);
    }

    @Example
    void aValueThatIsTooWideIsRefused() {
        assertThatThrownBy(() -> Written.packed(new long[] {8}, 3)).hasMessage("8 does not fit in 3 bits");
    }

    @Property(tries = 400, seed = "1")
    void readsBackWhatWasWritten(
            @ForAll @IntRange(max = 64) int width, @ForAll @IntRange(max = 130) int size, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        long[] values = random.longs(size).map(v -> v & Words.lowMask(width)).toArray();
        PackedInts original = Written.packed(values, width);
        PackedInts ints = PackedInts.read(Written.reader(original::writeTo));
        for (int i = 0; i < size; i++) {
            assertEquals(values[i], ints.get(i));
        }
        int from = random.nextInt(size + 1);
        long[] bulk = new long[size];
        ints.get(from, bulk, from, size - from);
        assertThat(Arrays.copyOfRange(bulk, from, size)).isEqualTo(Arrays.copyOfRange(values, from, size));
    }

    @Property(tries = 200, seed = "2")
    void searchesLikeALinearScan(@ForAll @IntRange(max = 100) int size, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        long[] values = random.longs(size, 0, 60).sorted().toArray();
        PackedInts ints = Written.packed(values, 6);
        int from = random.nextInt(size + 1);
        int to = from + random.nextInt(size - from + 1);
        int expected = from;
        for (long value = 0; value <= 61; value++) {
            while (expected < to && values[expected] < value) {
                expected++;
            }
            assertEquals(expected, ints.lowerBound(from, to, value));
            assertEquals(expected, ints.gallop(from, to, value));
        }
    }
}
