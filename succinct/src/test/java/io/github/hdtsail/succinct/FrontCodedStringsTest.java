package io.github.hdtsail.succinct;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FrontCodedStringsTest {
    private static final String[] PIECES = {
        "a", "b", "\u0001", "é", "\uF4D1", "\uD85B\uDCE3", "12345678", "x".repeat(130)
    };

    private static FrontCodedStrings of(List<Bytes> strings, int blockSize) throws IOException {
        try (FrontCodedStrings.Writer writer = new FrontCodedStrings.Writer(blockSize, Written.SCRATCH)) {
            for (Bytes string : strings) {
                writer.add(string);
            }
            return FrontCodedStrings.read(Written.reader(writer::writeTo));
        }
    }

    private static Bytes randomString(Random random) {
        Bytes string = new Bytes(0);
        for (int i = random.nextInt(6); i > 0; i--) {
            string.append(PIECES[random.nextInt(PIECES.length)]);
        }
        return string;
    }

    @Example
    void aZeroByteIsRefused() {
        assertThatThrownBy(() -> of(List.of(Bytes.of("a\0b")), 16)).hasMessageContaining("zero byte");
    }

    @Example
    void prefixesNeedNotBeTheLongest() throws IOException {
        ByteSource text = ByteSource.of("abc\0\u0081bd\0\u0080abe\0".getBytes(StandardCharsets.ISO_8859_1));
        FrontCodedStrings strings = new FrontCodedStrings(text, Written.packed(new long[] {0}, 0), 3, 16);
        assertEquals(1, strings.locate(Bytes.of("abd")));
        assertEquals(2, strings.locate(Bytes.of("abe")));
    }

    @Property(tries = 300, seed = "6")
    void agreesWithASortedList(
            @ForAll @IntRange(max = 200) int size,
            @ForAll @IntRange(min = 1, max = 20) int blockSize,
            @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        List<Bytes> expected = Stream.generate(() -> randomString(random))
                .limit(size)
                .distinct()
                .sorted()
                .toList();
        FrontCodedStrings strings = of(expected, blockSize);
        Bytes extracted = new Bytes(0);
        FrontCodedStrings.Cursor cursor = strings.cursor(0);
        for (int i = 0; i < expected.size(); i++) {
            strings.extract(i, extracted);
            assertEquals(expected.get(i), extracted);
            assertEquals(i, strings.locate(extracted));
            assertTrue(cursor.next());
            assertEquals(expected.get(i), cursor.current());
        }
        assertFalse(cursor.next());
        for (int i = 0; i < 50; i++) {
            Bytes key = i % 10 == 0 ? randomString(random).append(0).append('a') : randomString(random);
            assertEquals(Collections.binarySearch(expected, key), strings.locate(key));
            int index = random.nextInt(expected.size() + 1);
            cursor.seek(index);
            assertEquals(index < expected.size() ? expected.get(index) : null, cursor.next() ? cursor.current() : null);
        }
    }
}
