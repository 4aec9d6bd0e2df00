package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSink;
import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.FrontCodedStrings;
import io.github.hdtsail.succinct.PackedInts;
import java.io.IOException;
import java.util.Arrays;

/** Writes an HDT file's primitives, the counterpart of {@link FormatReader}. */
final class FormatWriter {
    private final ByteSink out;

    FormatWriter(ByteSink out) {
        this.out = out;
    }

    void writeBitmap(ByteSource bits, long size) throws IOException {
        writePreamble(new Bytes().append(FormatReader.PLAIN_BITMAP), size);
        writePayload(bits);
    }

    /** Starts a log array, to be ended by {@link #endLogArray} after exactly {@code count} entries. */
    PackedInts.Writer beginLogArray(long count, int width) throws IOException {
        writePreamble(new Bytes().append(FormatReader.LOG_ARRAY).append(width), count);
        out.resetChecksum();
        return new PackedInts.Writer(out, width);
    }

    void endLogArray(PackedInts.Writer entries) throws IOException {
        entries.finish();
        writeChecksum();
    }

    /** Writes the values as a log array, at a width that may differ from theirs. */
    void writeLogArray(PackedInts values, int width) throws IOException {
        PackedInts.Writer entries = beginLogArray(values.size(), width);
        copy(values, entries);
        endLogArray(entries);
    }

    void writeSection(FrontCodedStrings.Writer strings) throws IOException {
        ByteSource text = strings.text();
        PackedInts starts = strings.blockStarts();
        writePreamble(
                new Bytes().append(FormatReader.FRONT_CODED_SECTION), strings.size(), text.size(), strings.blockSize());
        PackedInts.Writer pointers = beginLogArray(starts.size() + 1, PackedInts.widthOf(text.size()));
        copy(starts, pointers);
        pointers.add(text.size());
        endLogArray(pointers);
        writePayload(text);
    }

    private static void copy(PackedInts values, PackedInts.Writer target) throws IOException {
        for (long i = 0; i < values.size(); i++) {
            target.add(values.get(i));
        }
    }

    private void writePreamble(Bytes start, long... sizes) throws IOException {
        for (long size : sizes) {
            long rest = size;
            for (; rest >>> 7 != 0; rest >>>= 7) {
                start.append((int) rest & 0x7F);
            }
            start.append((int) rest | 0x80);
        }
        byte[] preamble = Arrays.copyOf(start.array(), start.length());
        out.write(preamble);
        out.writeByte(Checksums.crc8(preamble));
    }

    private void writePayload(ByteSource bytes) throws IOException {
        out.resetChecksum();
        out.write(bytes);
        writeChecksum();
    }

    private void writeChecksum() throws IOException {
        out.writeLowBytes(out.checksum(), Integer.BYTES);
    }
}
