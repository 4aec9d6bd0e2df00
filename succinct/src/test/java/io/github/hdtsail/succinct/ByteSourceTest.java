package io.github.hdtsail.succinct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ByteSourceTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 8, 9, 15, 16, 17, 31, 32, 33, 100})
    void everySliceOfAMappedFileReadsLikeTheArray(int size) throws IOException {
        byte[] content = new byte[size];
        new Random(size).nextBytes(content);
        try (MappedFile file = MappedFile.open(Files.write(folder.resolve("bytes"), content), 4)) {
            for (int from = 0; from <= size; from++) {
                assertReadsLike(
                        Arrays.copyOfRange(content, from, size), file.bytes().slice(from, size - from));
            }
        }
    }

    private static void assertReadsLike(byte[] expected, ByteSource source) {
        byte[] padded = Arrays.copyOf(expected, expected.length + Long.BYTES);
        for (int i = 0; i < expected.length; i++) {
            long mask = Words.lowMask(Byte.SIZE * Math.min(Long.BYTES, expected.length - i));
            assertEquals(expected[i] & 0xFF, source.getByte(i));
            assertEquals(Words.get(padded, i), source.getLong(i) & mask);
        }
        byte[] copy = new byte[expected.length];
        source.copyTo(0, copy, 0, copy.length);
        assertThat(copy).isEqualTo(expected);
        CRC32C checksum = new CRC32C();
        checksum.update(expected);
        assertEquals(checksum.getValue(), source.checksum(new CRC32C()));
    }

    @Test
    void readsOutsideASliceAreRefused() {
        ByteSource slice = ByteSource.of(new byte[100]).slice(10, 20);
        assertThatThrownBy(() -> slice.getByte(20)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> slice.getLong(21)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> slice.getLong(-1)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> new ByteReader(slice).slice(21)).hasMessage("at byte 0: 21 bytes needed, 20 left");
    }

    @Test
    void offsetsAndIndexesPassFourBillion() throws IOException {
        long index = (1L << 32) + 5;
        Path path = folder.resolve("sparse");
        try (RandomAccessFile sparse = new RandomAccessFile(path.toFile(), "rw")) {
            sparse.seek(index);
            sparse.write(42);
        }
        try (MappedFile file = MappedFile.open(path)) {
            assertEquals(42, file.bytes().getByte(index));
            assertEquals(42, new PackedInts(file.bytes(), index + 1, 8).get(index));
            assertEquals(42L << 56, file.bytes().slice(7, index - 6).getLong(index - 14));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10, 100_000})
    void scratchSpaceKeepsItsContentAndLeavesNothingBehind(int count) throws IOException {
        try (ScratchFile file = new ScratchFile(folder);
                ScratchArray narrow = new ScratchArray(folder, count, 0xFFFFFFFFL);
                ScratchArray wide = new ScratchArray(folder, count, Long.MAX_VALUE)) {
            for (long i = 0; i < count; i++) {
                file.sink().writeLong(i);
                narrow.set(i, 0xFFFFFFFFL - i);
                wide.getAndAdd(i, 1L << 40);
            }
            wide.prefixSum();
            for (long i = 0; i < count; i++) {
                assertEquals(i, file.bytes().getLong(i * Long.BYTES));
                assertEquals(0xFFFFFFFFL - i, narrow.get(i));
                assertEquals(i << 40, wide.get(i));
            }
        }
        assertThat(folder).isEmptyDirectory();
    }
}
