package io.github.hdtsail.format;

import io.github.hdtsail.succinct.ByteSink;
import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.FrontCodedStrings;
import io.github.hdtsail.succinct.PackedInts;
import java.io.IOException;
import java.util.Arrays;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/** Writes an HDT file's primitives, the counterpart of {@link FormatReader}. */
@InternalUseOnly
public final class FormatWriter {
    private final ByteSink out;

    FormatWriter(ByteSink out) {
        this.out = out;
    }

    void writeBitmap(ByteSource bits, long size) throws IOException {
        beginBitmap(size);
        out.write(bits);
        endPayload();
    }

    /** Starts a bitmap, to be ended by {@link #endArray} after exactly {@code size} bits. */
    public PackedInts.Writer beginBitmap(long size) throws IOException {
        writePreamble(new Bytes().append(FormatReader.PLAIN_BITMAP), size);
        out.resetChecksum();
        return new PackedInts.Writer(out, 1);
    }

    /** Starts a log array, to be ended by {@link #endArray} after exactly {@code count} entries. */
    public PackedInts.Writer beginLogArray(long count, int width) throws IOException {
        writePreamble(new Bytes().append(FormatReader.LOG_ARRAY).append(width), count);
        out.resetChecksum();
        return new PackedInts.Writer(out, width);
    }

    public void endArray(PackedInts.Writer entries) throws IOException {
        entries.finish();
        endPayload();
    }

    /** Writes the values as a log array, at a width that may differ from theirs. */
    void writeLogArray(PackedInts values, int width) throws IOException {
        PackedInts.Writer entries = beginLogArray(values.size(), width);
        copy(values, entries);
        endArray(entries);
    }

    void writeSection(FrontCodedStrings.Writer strings) throws IOException {
        ByteSource text = strings.text();
        PackedInts.Writer starts = beginSection(strings.size(), text.size(), strings.blockSize());
        copy(strings.blockStarts(), starts);
        beginText(starts, text.size());
        out.write(text);
        endPayload();
    }

    /** Starts a front-coded section, and returns where the offsets of its blocks go. {@link #beginText} follows. */
    public PackedInts.Writer beginSection(long size, long textLength, int blockSize) throws IOException {
        writePreamble(new Bytes().append(FormatReader.FRONT_CODED_SECTION), size, textLength, blockSize);
        return beginLogArray((size + blockSize - 1) / blockSize + 1, PackedInts.widthOf(textLength));
    }

    /** Ends a section's offsets. Its blocks then go to {@link #bytes()}, and {@link #endPayload} follows them. */
    public void beginText(PackedInts.Writer starts, long textLength) throws IOException {
        starts.add(textLength);
        endArray(starts);
        out.resetChecksum();
    }

    public ByteSink bytes() {
        return out;
    }

    public void endPayload() throws IOException {
        out.writeLowBytes(out.checksum(), Integer.BYTES);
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
}
