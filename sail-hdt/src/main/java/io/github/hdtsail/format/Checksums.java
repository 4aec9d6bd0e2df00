package io.github.hdtsail.format;

import java.util.HexFormat;

/** The two short checksums of HDT, which the JDK lacks. They cover a few bytes each, so they need no tables. */
final class Checksums {
    private static final int CRC8_POLYNOMIAL = 0x07;
    private static final int CRC16_REVERSED_POLYNOMIAL = 0xA001;

    private Checksums() {}

    /** Describes a checksum of {@code width} bytes that does not match the bytes before it. */
    static String mismatch(long length, int width, long actual, long stored) {
        HexFormat hex = HexFormat.of();
        return "the file is damaged: the checksum of %d bytes is %s, expected %s"
                .formatted(length, hex.toHexDigits(actual, 2 * width), hex.toHexDigits(stored, 2 * width));
    }

    static int crc8(byte[] bytes) {
        int crc = 0;
        for (byte b : bytes) {
            crc ^= b & 0xFF;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = ((crc & 0x80) != 0 ? crc << 1 ^ CRC8_POLYNOMIAL : crc << 1) & 0xFF;
            }
        }
        return crc;
    }

    static int crc16(byte[] bytes) {
        int crc = 0;
        for (byte b : bytes) {
            crc ^= b & 0xFF;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc & 1) != 0 ? crc >>> 1 ^ CRC16_REVERSED_POLYNOMIAL : crc >>> 1;
            }
        }
        return crc;
    }
}
