package io.github.hdtsail.spark;

import io.github.hdtsail.format.DictionaryWriter;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.FrontCodedStrings;
import io.github.hdtsail.succinct.PackedInts;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * One partition's terms of a section, front-coded as they will be in the file, except that the first is whole: only
 * {@link SectionJoiner} sees the term before it.
 *
 * @param earlier the number of the section's terms before this piece
 * @param blockStarts 64 bits for each block that starts in the text: its offset there
 * @param lastTerm with its terminator
 */
record SectionPiece(int shard, Section section, long earlier, Segment text, Segment blockStarts, Segment lastTerm)
        implements Serializable {

    static List<SectionPiece> encode(TermWalk walk, SectionSizes earlier, WorkFolder work) throws IOException {
        Map<Section, Encoder> encoders = new EnumMap<>(Section.class);
        try {
            while (walk.next()) {
                if (walk.isNew()) {
                    encoders.computeIfAbsent(walk.section(), section -> new Encoder(earlier.get(section)))
                            .add(walk.term());
                }
            }
            List<SectionPiece> pieces = new ArrayList<>();
            try (TaskFile file = new TaskFile(work)) {
                for (Map.Entry<Section, Encoder> entry : encoders.entrySet()) {
                    pieces.add(entry.getValue().write(walk.shard(), entry.getKey(), file));
                }
            }
            return pieces;
        } finally {
            for (Encoder encoder : encoders.values()) {
                encoder.strings.close();
            }
        }
    }

    boolean startsBlock() {
        return earlier % DictionaryWriter.BLOCK_SIZE == 0;
    }

    /** Empty terms stand in for those of the first block that other partitions have, and are cut off again. */
    private static final class Encoder {
        final FrontCodedStrings.Writer strings =
                new FrontCodedStrings.Writer(DictionaryWriter.BLOCK_SIZE, TaskFile.scratch());

        private final long earlier;
        private final long standIns;
        private final Bytes last = new Bytes();

        Encoder(long earlier) {
            this.earlier = earlier;
            standIns = earlier % DictionaryWriter.BLOCK_SIZE;
        }

        void add(Bytes term) throws IOException {
            while (strings.size() < standIns) {
                strings.add(last);
            }
            strings.add(last.set(term));
        }

        SectionPiece write(int shard, Section section, TaskFile file) throws IOException {
            // For each stand-in: its terminator, and the length 0 of the prefix that the next term shares with it.
            long cut = 2 * standIns;
            Segment text = file.write(strings.text().slice(cut, strings.text().size() - cut));
            PackedInts starts = strings.blockStarts();
            for (long block = standIns > 0 ? 1 : 0; block < starts.size(); block++) {
                file.out().writeLong(starts.get(block) - cut);
            }
            Segment blockStarts = file.endSegment();
            file.out().write(last.array(), 0, last.length());
            file.out().writeByte(0);
            return new SectionPiece(shard, section, earlier, text, blockStarts, file.endSegment());
        }
    }
}
