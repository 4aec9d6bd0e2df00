package io.github.hdtsail.compressors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.github.hdtsail.format.Compression;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CompressorsTest {
    @ParameterizedTest
    @EnumSource(names = {"GZIP", "BZIP2", "XZ", "ZSTD"})
    void readsEveryMemberAndNoticesEveryCut(Compression compression) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int member = 0; member < 2; member++) {
            try (OutputStream packed = compression.compress(out)) {
                packed.write(new byte[] {1, 2, 3});
            }
        }
        byte[] archive = out.toByteArray();
        assertThat(unpack(archive)).containsExactly(1, 2, 3, 1, 2, 3);
        for (int length = 10; length < archive.length; length++) {
            byte[] cut = Arrays.copyOf(archive, length);
            if (length != archive.length / 2) {
                assertThatIOException()
                        .as("at " + length)
                        .isThrownBy(() -> unpack(cut))
                        .withMessageContaining("cut off");
            }
        }
        out.write(new byte[] {9, 9, 9, 9});
        assertThatIOException().isThrownBy(() -> unpack(out.toByteArray()));
    }

    private static byte[] unpack(byte[] archive) throws IOException {
        BufferedInputStream in = new BufferedInputStream(new ByteArrayInputStream(archive));
        try (InputStream content = Compression.detect(in).decompress(in)) {
            return content.readAllBytes();
        }
    }
}
