package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.Bytes;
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
    private boolean checksummed = true;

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

    /** Records that the file has terms or IDs that no checksum covers. */
    void noteUnchecked() {
        checksummed = false;
    }

    boolean isChecksummed() {
        return checksummed;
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

    int peekByte() {
        int next = readByte();
        position--;
        return next;
    }

    /** Steps to just after the next byte with that value. */
    void skipPast(int value) {
        long matches = 0;
        while (matches == 0) {
            matches = Words.zeroBytes(bytes.getLong(position) ^ (value * Words.LOW_BITS));
            advance(matches == 0 ? Long.BYTES : Words.firstByte(matches) + 1);
        }
    }

    /** Reads a length and that many bytes, none of them zero. */
    Bytes readSizedString(int maxLength) {
        long start = position;
        ByteSource text = slice(readVByte());
        if (text.size() > maxLength) {
            throw corrupt(start, "a name has " + text.size() + " bytes, and the limit is " + maxLength);
        }
        Bytes string = new Bytes((int) text.size()).setLength((int) text.size());
        text.copyTo(0, string.array(), 0, string.length());
        if (string.indexOf(0, 0) >= 0) {
            throw corrupt(start, "a name holds a zero byte");
        }
        return string;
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

    DictionarySection readSection(Bytes suffix) {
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
        FrontCodedStrings strings =
                new FrontCodedStrings(text.bytes(), blockStarts, count, usableBlockSize, text::checkTermLength);
        return new DictionarySection(strings, text, suffix);
    }

    private long expectType(int expected, String what) {
        long start = position;
        int type = readByte();
        if (type != expected) {
            throw corrupt(start, "the type of this " + what + " is " + type + ", expected " + expected);
        }
        return start;
    }

    void checkPreamble(long start) {
        expectChecksum(start, 1, Checksums.crc8(bytesSince(start)));
    }

    /** Reads a checksum of {@code width} bytes, which must be the actual one of the bytes since {@code start}. */
    void expectChecksum(long start, int width, long actual) {
        long length = position - start;
        long stored = readFixed(width);
        if (stored != actual) {
            throw corrupt(start, Checksums.mismatch(length, width, actual, stored));
        }
    }

    Payload readPayload(long length) {
        return endPayload(advance(length));
    }

    /** Reads the checksum of the bytes since {@code start}. */
    Payload endPayload(long start) {
        ByteSource data = bytes.slice(start, position - start);
        Payload payload = new Payload(file, section, start, data, readFixed(Integer.BYTES));
        payloads.add(payload);
        return payload;
    }

    /** Returns the bytes since {@code start}, for which the file has no checksum to verify. */
    Payload uncheckedSince(long start) {
        noteUnchecked();
        return new Payload(file, section, start, bytes.slice(start, position - start), 0);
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
        /** Returns an entry that must be an ID from 1 to {@code max}. */
        long id(long index, long max) {
            long id = values.get(index);
            if (id < 1 || id > max) {
                throw corrupt(index, "entry " + index + " is " + id + ", expected an ID from 1 to " + max);
            }
            return id;
        }

        CorruptHDTException corrupt(long index, String problem) {
            return payload.corrupt(index * values.width() / Byte.SIZE, problem);
        }
    }

    /** Bits without a directory, and where they lie. */
    record Bitmap(long size, Payload payload) {}
}
