package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.FrontCodedStrings;
import io.github.hdtsail.succinct.PackedInts;
import io.github.hdtsail.succinct.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Walks an HDT file's primitives, the counterpart of {@link FormatWriter}. It checks every size against the file's
 * length and every short checksum, and steps over the payloads without reading them.
 */
final class FormatReader {
    static final int LOG_ARRAY = 1;
    static final int PLAIN_BITMAP = 1;
    static final int FRONT_CODED_SECTION = 2;

    private final Path file;
    private final ByteSource bytes;
    private final List<Payload> payloads = new ArrayList<>();
    private final List<HDTFile.Part> parts = new ArrayList<>();
    private String section = "start";
    private long sectionStart;
    private long position;

    FormatReader(Path file, ByteSource bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    /** Names what is read from here on, for errors and for the list of parts. */
    void begin(String name) {
        endSection();
        section = name;
    }

    private void endSection() {
        if (position > sectionStart) {
            parts.add(new HDTFile.Part(section, sectionStart, position - sectionStart));
        }
        sectionStart = position;
    }

    List<HDTFile.Part> parts() {
        endSection();
        return List.copyOf(parts);
    }

    List<Payload> payloads() {
        return List.copyOf(payloads);
    }

    Path file() {
        return file;
    }

    long position() {
        return position;
    }

    long remaining() {
        return bytes.size() - position;
    }

    int readByte() {
        return bytes.getByte(advance(1));
    }

    /** Reads a little-endian number of up to eight bytes. */
    long readFixed(int byteCount) {
        return bytes.getLong(advance(byteCount)) & Words.lowMask(byteCount * Byte.SIZE);
    }

    long readVByte() {
        long start = position;
        long value = 0;
        for (int shift = 0; shift < Long.SIZE - 1; shift += 7) {
            int b = readByte();
            value |= (long) (b & 0x7F) << shift;
            if (b >= 0x80) {
                return value;
            }
        }
        throw corrupt(start, "a number is longer than 63 bits");
    }

    ByteSource slice(long length) {
        return bytes.slice(advance(length), length);
    }

    /** Returns a copy of the few bytes read since {@code start}. */
    byte[] bytesSince(long start) {
        byte[] copy = new byte[(int) (position - start)];
        bytes.copyTo(start, copy, 0, copy.length);
        return copy;
    }

    LogArray readLogArray() {
        long start = expectType(LOG_ARRAY, "array");
        int width = readByte();
        long count = readVByte();
        checkPreamble(start);
        if (width > Long.SIZE || count > PackedInts.MAX_SIZE) {
            throw corrupt(start, "an array cannot have " + count + " entries of " + width + " bits");
        }
        Payload payload = readPayload(PackedInts.byteCount(count, width));
        return new LogArray(new PackedInts(payload.bytes(), count, width), payload);
    }

    Bitmap readBitmap() {
        long start = expectType(PLAIN_BITMAP, "bitmap");
        long size = readVByte();
        checkPreamble(start);
        // hdt-cpp gives a bitmap without bits one byte; the checksum of no bytes is zero.
        boolean spareByte = size == 0 && remaining() > Integer.BYTES && (int) bytes.getLong(position) != 0;
        return new Bitmap(size, readPayload(spareByte ? 1 : (size + 7) >>> 3));
    }

    DictionarySection readSection() {
        long start = expectType(FRONT_CODED_SECTION, "dictionary section");
        long count = readVByte();
        long textLength = readVByte();
        long blockSize = readVByte();
        checkPreamble(start);
        PackedInts blockStarts = readLogArray().values();
        Payload text = readPayload(textLength);
        long usableBlockSize = count == 0 ? 1 : blockSize;
        if (count > textLength
                || usableBlockSize == 0
                || blockStarts.size() < FrontCodedStrings.blockCount(count, usableBlockSize)) {
            throw corrupt(
                    start,
                    "%d strings do not fit in %d bytes and %d blocks of %d"
                            .formatted(count, textLength, blockStarts.size(), blockSize));
        }
        return new DictionarySection(new FrontCodedStrings(text.bytes(), blockStarts, count, usableBlockSize), text);
    }

    private long expectType(int expected, String what) {
        long start = position;
        int type = readByte();
        if (type != expected) {
            throw corrupt(start, "the type of this " + what + " is " + type + ", expected " + expected);
        }
        return start;
    }

    private void checkPreamble(long start) {
        int actual = Checksums.crc8(bytesSince(start));
        if (readByte() != actual) {
            throw corrupt(start, "the file is damaged: the sizes do not match their checksum");
        }
    }

    private Payload readPayload(long length) {
        long start = position;
        Payload payload = new Payload(file, section, start, slice(length), readFixed(Integer.BYTES));
        payloads.add(payload);
        return payload;
    }

    private long advance(long length) {
        if (length < 0 || length > remaining()) {
            throw corrupt(
                    position,
                    "the file is truncated, perhaps a cut-off download: it ends at byte %d, but %s more are needed here"
                            .formatted(bytes.size(), Long.toUnsignedString(length - remaining())));
        }
        position += length;
        return position - length;
    }

    CorruptHDTException corrupt(long offset, String problem) {
        return new CorruptHDTException(file, section, offset, problem);
    }

    UnsupportedHDTException unsupported(String problem) {
        return new UnsupportedHDTException(file, problem);
    }

    /** Packed integers, and where they lie. */
    record LogArray(PackedInts values, Payload payload) {
        CorruptHDTException corrupt(long index, String problem) {
            return payload.corrupt(index * values.width() / Byte.SIZE, problem);
        }
    }

    /** Bits without a directory, and where they lie. */
    record Bitmap(long size, Payload payload) {}
}
