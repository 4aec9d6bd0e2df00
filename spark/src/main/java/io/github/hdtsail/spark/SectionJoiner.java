package io.github.hdtsail.spark;

import io.github.hdtsail.format.DictionaryWriter;
import io.github.hdtsail.format.FormatWriter;
import io.github.hdtsail.succinct.PackedInts;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;

/** Streams the pieces of a section into the file. At each seam within a block it codes one term against the last. */
final class SectionJoiner {
    private static final int VBYTE_BITS = 7;

    private SectionJoiner() {}

    static void write(List<SectionPiece> pieces, long size, Storage storage, FormatWriter out) throws IOException {
        long[] prefixes = new long[pieces.size()];
        long[] ends = new long[pieces.size()];
        long length = 0;
        for (int i = 0; i < pieces.size(); i++) {
            SectionPiece piece = pieces.get(i);
            if (!piece.startsBlock()) {
                prefixes[i] = sharedPrefix(pieces.get(i - 1).lastTerm(), piece.text(), storage);
                length += vByteLength(prefixes[i]) - prefixes[i];
            }
            length += piece.text().length();
            ends[i] = length;
        }

        PackedInts.Writer starts = out.beginSection(size, length, DictionaryWriter.BLOCK_SIZE);
        for (int i = 0; i < pieces.size(); i++) {
            Segment offsets = pieces.get(i).blockStarts();
            long origin = ends[i] - pieces.get(i).text().length();
            offsets.forEachEntry(
                    offsets.length() / Long.BYTES, Long.SIZE, storage, start -> starts.add(origin + start));
        }
        out.beginText(starts, length);
        for (int i = 0; i < pieces.size(); i++) {
            if (!pieces.get(i).startsBlock()) {
                out.bytes().writeVByte(prefixes[i]);
            }
            pieces.get(i).text().skip(prefixes[i]).copyTo(out.bytes(), storage);
        }
        out.endPayload();
    }

    /** The terms differ, at the latest in the terminator of one. */
    private static long sharedPrefix(Segment a, Segment b, Storage storage) throws IOException {
        try (DataInputStream first = a.open(storage);
                DataInputStream second = b.open(storage)) {
            long length = 0;
            while (first.readByte() == second.readByte()) {
                length++;
            }
            return length;
        }
    }

    private static int vByteLength(long value) {
        return Math.max(1, (PackedInts.widthOf(value) + VBYTE_BITS - 1) / VBYTE_BITS);
    }
}
