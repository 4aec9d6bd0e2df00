package io.github.hdtsail.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Lists the ways in which a test damages a file. */
final class Damage {
    /** How many of its 255 other values each byte takes. The first eight differ from it in one bit. */
    private static final int VALUES = Integer.getInteger("hdtsail.damage.values", 1);

    private Damage() {}

    interface Check {
        void run(int place, byte[] damaged) throws IOException;
    }

    /** Writes a new file, since some file systems flush one that is overwritten. */
    static Path replace(Path file, byte[] bytes) throws IOException {
        Files.deleteIfExists(file);
        return Files.write(file, bytes);
    }

    static void forEachCut(byte[] whole, Check check) throws IOException {
        for (int length = 0; length < whole.length; length++) {
            check.run(length, Arrays.copyOf(whole, length));
        }
    }

    static void forEachChange(byte[] whole, Check check) throws IOException {
        for (int offset = 0; offset < whole.length; offset++) {
            for (int i = 0; i < VALUES; i++) {
                byte[] damaged = whole.clone();
                damaged[offset] ^= (byte) (i < Byte.SIZE ? 1 << ((offset + i) % Byte.SIZE) : 0xFF + Byte.SIZE - i);
                check.run(offset, damaged);
            }
        }
    }
}
