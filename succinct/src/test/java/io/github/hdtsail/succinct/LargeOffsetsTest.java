package io.github.hdtsail.succinct;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Offsets, indexes and values on both sides of 2³¹ and 2³², in sparse files or in structures with few entries. */
class LargeOffsetsTest {
    private static final long TWO_GIB = 1L << 31;
    private static final long FOUR_GIB = 1L << 32;

    @TempDir
    Path folder;

    private MappedFile sparse(Map<Long, ByteSource> pieces) throws IOException {
        Path path = folder.resolve("sparse");
        try (FileChannel channel = FileChannel.open(path, CREATE_NEW, WRITE, SPARSE)) {
            for (Map.Entry<Long, ByteSource> piece : pieces.entrySet()) {
                Channels.newOutputStream(channel.position(piece.getKey())).write(copy(piece.getValue()));
            }
        }
        return MappedFile.open(path);
    }

    private static byte[] copy(ByteSource source) {
        byte[] bytes = new byte[(int) source.size()];
        source.copyTo(0, bytes, 0, bytes.length);
        return bytes;
    }

    @ParameterizedTest
    @ValueSource(longs = {TWO_GIB, FOUR_GIB})
    void bytesAreReadAcross(long border) throws IOException {
        byte[] content = new byte[64];
        new Random(border).nextBytes(content);
        long start = border - 30;
        try (MappedFile file = sparse(Map.of(start, ByteSource.of(content)))) {
            assertThat(copy(file.bytes().slice(start, content.length))).isEqualTo(content);
            for (int i = 0; i + Long.BYTES <= content.length; i++) {
                assertEquals(content[i] & 0xFF, file.bytes().getByte(start + i));
                assertEquals(Words.get(content, i), file.bytes().getLong(start + i));
                assertEquals(
                        Words.get(content, i),
                        file.bytes().slice(5, border + 29).getLong(start + i - 5));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 28, 33, 61})
    void packedIntsAreReadAndSearchedAcross(int width) throws IOException {
        long[] values = new Random(width)
                .longs(1, 1L << width)
                .distinct()
                .limit(64)
                .sorted()
                .toArray();
        ByteSource entries = Written.bytes(out -> {
            PackedInts.Writer writer = new PackedInts.Writer(out, width);
            for (long value : values) {
                writer.add(value);
            }
        });
        long first = FOUR_GIB - 32;
        try (MappedFile file = sparse(Map.of(first * width / Byte.SIZE, entries))) {
            PackedInts packed = new PackedInts(file.bytes(), first + values.length, width);
            long[] read = new long[values.length];
            packed.get(first, read, 0, read.length);
            assertThat(read).isEqualTo(values);
            for (int i = 0; i < values.length; i++) {
                assertEquals(values[i], packed.get(first + i));
                assertEquals(first + i, packed.lowerBound(0, packed.size(), values[i]));
                assertEquals(first + i, packed.gallop(TWO_GIB - 1, packed.size(), values[i]));
            }
        }
    }

    /** Every block but the last starts at offset 0, and the last lies across the border with its bytes and indexes. */
    @ParameterizedTest
    @ValueSource(longs = {TWO_GIB, FOUR_GIB})
    void frontCodedStringsAreFoundAcross(long border) throws IOException {
        List<String> last = List.of("mars", "marsh", "marshal", "mercury", "moon", "venus", "vesta");
        long block = border / last.size();
        long first = block * last.size();
        long startsOffset = 2 * border;
        try (MappedFile file = sparse(Map.of(
                0L,
                block(List.of("a", "b", "c", "d", "e", "f", "g")),
                border - 9,
                block(last),
                startsOffset + block * Long.BYTES,
                Written.bytes(out -> out.writeLong(border - 9))))) {
            PackedInts starts =
                    new PackedInts(file.bytes().slice(startsOffset, (block + 1) * Long.BYTES), block + 1, Long.SIZE);
            FrontCodedStrings strings =
                    new FrontCodedStrings(file.bytes().slice(0, border + 99), starts, first + last.size(), last.size());
            FrontCodedStrings.Cursor cursor = strings.cursor(first);
            Bytes extracted = new Bytes();
            for (int i = 0; i < last.size(); i++) {
                strings.extract(first + i, extracted);
                assertEquals(last.get(i), extracted.toString());
                assertEquals(first + i, strings.locate(extracted));
                assertThat(cursor.next()).isTrue();
                assertEquals(extracted, cursor.current());
                assertEquals(first + i + 1, strings.lowerBound(extracted.append('!')));
            }
            assertThat(cursor.textOffset()).isGreaterThan(border);
        }
    }

    private ByteSource block(List<String> strings) throws IOException {
        try (FrontCodedStrings.Writer writer = new FrontCodedStrings.Writer(strings.size(), folder)) {
            for (String string : strings) {
                writer.add(Bytes.of(string));
            }
            return ByteSource.of(copy(writer.text()));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {TWO_GIB, FOUR_GIB, 1L << 60})
    void eliasFanoHoldsValuesAcross(long border) throws IOException {
        long[] values = LongStream.range(-50, 50).map(i -> border + i * i * i).toArray();
        EliasFano sequence = EliasFano.read(Written.reader(out -> {
            try (EliasFano.Writer writer = new EliasFano.Writer(out, values.length, 2 * border, folder)) {
                for (long value : values) {
                    writer.add(value);
                }
                writer.finish();
            }
        }));
        for (int i = 0; i < values.length; i++) {
            assertEquals(values[i], sequence.get(i));
            assertEquals(i + 1, sequence.lowerBound(values[i] + 1));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {TWO_GIB, FOUR_GIB, 1L << 52})
    void k2TreesHoldCellsAcross(long border) throws IOException {
        long[] lines = {1, border - 9, border - 1, border, border + 1, 2 * border + 1};
        List<long[]> cells = new ArrayList<>();
        for (int row = 0; row < lines.length; row++) {
            for (int column = row; column < lines.length; column++) {
                cells.add(new long[] {lines[row], lines[column]});
            }
        }
        cells.sort((a, b) -> {
            int axis = PackedInts.widthOf(a[0] ^ b[0]) >= PackedInts.widthOf(a[1] ^ b[1]) ? 0 : 1;
            return Long.compare(a[axis], b[axis]);
        });
        K2Trees trees;
        try (K2TreesWriter writer = new K2TreesWriter(1, 2 * border + 2, folder)) {
            for (long[] cell : cells) {
                writer.add(0, cell[0], cell[1]);
            }
            trees = K2Trees.read(Written.reader(writer::writeTo));
        }
        for (int i = 0; i < lines.length; i++) {
            for (int k = 0; k < lines.length; k++) {
                assertEquals(i <= k, trees.get(0, lines[i], lines[k]));
            }
            assertThat(line(trees.cursor(true), lines[i])).isEqualTo(Arrays.copyOfRange(lines, i, lines.length));
            assertThat(line(trees.cursor(false), lines[i])).isEqualTo(Arrays.copyOf(lines, i + 1));
        }
    }

    private static long[] line(K2Cursor cursor, long number) {
        cursor.open(0);
        assertEquals(number, cursor.nextLine(number));
        return LongStream.generate(cursor::next)
                .takeWhile(offset -> offset != K2Cursor.END)
                .toArray();
    }
}
