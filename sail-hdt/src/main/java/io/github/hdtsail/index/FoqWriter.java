package io.github.hdtsail.index;

import io.github.hdtsail.format.Background;
import io.github.hdtsail.format.BitmapTriples;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.ProgressListener;
import io.github.hdtsail.succinct.BitVector;
import io.github.hdtsail.succinct.BitWriter;
import io.github.hdtsail.succinct.ByteReader;
import io.github.hdtsail.succinct.ByteSink;
import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.PackedInts;
import io.github.hdtsail.succinct.ScratchArray;
import io.github.hdtsail.succinct.ScratchFile;
import io.github.hdtsail.succinct.Words;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Writes the body of the side file that {@link FoqIndex} reads, for a file that has passed inspection:
 *
 * <ol>
 *   <li>the directories of the file's two bitmaps, and its pairs by predicate;
 *   <li>the trie from objects to subjects: leaves, root ends, pair ends, predicates, and its pairs by predicate;
 *   <li>the number of triples of each predicate.
 * </ol>
 *
 * <p>The second trie comes from one counting sort by object. Fed by predicate and then subject, it leaves nothing else
 * to sort. Time is linear, the heap constant, and the temporary files take four or eight bytes a triple.
 */
final class FoqWriter {
    private static final int BATCH = 1024;
    private static final int REPORT_MASK = (1 << 16) - 1;

    private final HDTFile file;
    private final BitmapTriples triples;
    private final long predicateCount;
    private final long objectCount;
    private final int subjectWidth;
    private final PredicateLayout layout;
    private final ProgressListener progress;
    private final Path scratch;

    FoqWriter(HDTFile file, IndexSettings settings, Path scratch) {
        this.file = file;
        this.scratch = scratch;
        triples = file.triples();
        predicateCount = file.dictionary().predicateCount();
        objectCount = file.dictionary().objectCount();
        subjectWidth = PackedInts.widthOf(file.dictionary().subjectCount());
        layout = settings.predicateLayout();
        progress = settings.progress();
    }

    void write(ByteSink out) throws IOException {
        long maxEntry = Math.multiplyExact(predicateCount + 1, 1L << subjectWidth) - 1;
        try (ScratchFile subjectPart = new ScratchFile(scratch);
                ScratchArray places = new ScratchArray(scratch, objectCount + 2, triples.size());
                Background<ByteSource> subjectTrie =
                        Background.start("hdt-index", () -> writeSubjectPart(subjectPart));
                ScratchArray entries = new ScratchArray(scratch, triples.size(), maxEntry)) {
            long middle = countObjects(places);
            Trie bySubject = FoqIndex.readSubjectTrie(file, new ByteReader(subjectTrie.join()));
            try (Background<Long> upperHalf = Background.start(
                    "hdt-index",
                    () -> scatter(bySubject, middle, objectCount + 1, places, entries, ProgressListener.NONE))) {
                out.write(subjectTrie.join());
                scatter(bySubject, 0, middle, places, entries, progress);
                upperHalf.join();
            }
            writeObjectTrie(places, entries, out);
        }
    }

    private ByteSource writeSubjectPart(ScratchFile part) throws IOException {
        writeSubjectTrie(part.sink());
        return part.bytes();
    }

    /** Writes what {@link FoqIndex#readSubjectTrie} reads. */
    void writeSubjectTrie(ByteSink out) throws IOException {
        writeDirectory(
                triples.subjectEnds(), triples.pairCount(), file.dictionary().subjectCount(), out);
        writeDirectory(triples.pairEnds(), triples.size(), triples.pairCount(), out);
        Occurrences.write(triples.predicates(), predicateCount, layout, scratch, out);
    }

    /** Leaves the place of each object's first entry, and returns the object that splits the triples in halves. */
    private long countObjects(ScratchArray places) {
        long[] objects = new long[BATCH];
        for (long done = 0; done < triples.size(); done += BATCH) {
            int count = (int) Math.min(BATCH, triples.size() - done);
            triples.objects().get(done, objects, 0, count);
            for (int i = 0; i < count; i++) {
                places.getAndAdd(objects[i], 1);
            }
        }
        places.prefixSum();
        long middle = 0;
        while (middle <= objectCount && places.get(middle) < triples.size() / 2) {
            middle++;
        }
        return middle;
    }

    /** Files the (predicate, subject) entries of a range of objects, which moves each place to its list's end. */
    private long scatter(
            Trie bySubject, long from, long to, ScratchArray places, ScratchArray entries, ProgressListener listener) {
        long[] subjects = new long[BATCH];
        long[] objects = new long[BATCH];
        TripleCursor cursor = new PredicateCursor(bySubject);
        long done = 0;
        for (long predicate = 1; predicate <= predicateCount; predicate++) {
            cursor.reset(TripleIndex.ANY, predicate, TripleIndex.ANY);
            for (int count = BATCH; count == BATCH; done += count) {
                count = cursor.read(subjects, null, objects, 0, BATCH);
                int kept = 0;
                for (int i = 0; i < count; i++) {
                    long object = bySubject.leafIds().fromNode(objects[i]);
                    objects[kept] = object;
                    subjects[kept] = subjects[i];
                    kept += (int) ((from - 1 - object & object - to) >>> 63);
                }
                for (int i = 0; i < kept; i++) {
                    entries.set(places.getAndAdd(objects[i], 1), predicate << subjectWidth | subjects[i]);
                }
                listener.progress("sorting by object", done + count, triples.size());
            }
        }
        return done;
    }

    private void writeObjectTrie(ScratchArray ends, ScratchArray entries, ByteSink out) throws IOException {
        try (ScratchFile upperLevels = new ScratchFile(scratch);
                Background<ByteSource> written =
                        Background.start("hdt-index", () -> writeUpperLevels(ends, entries, upperLevels))) {
            PackedInts.Writer leaves = PackedInts.write(out, entries.length(), subjectWidth);
            long subjectMask = Words.lowMask(subjectWidth);
            for (long i = 0; i < entries.length(); i++) {
                leaves.add(entries.get(i) & subjectMask);
                if ((i & REPORT_MASK) == 0) {
                    progress.progress("writing the index", i, entries.length());
                }
            }
            leaves.finish();
            out.write(written.join());
            progress.progress("writing the index", entries.length(), entries.length());
        }
    }

    private ByteSource writeUpperLevels(ScratchArray ends, ScratchArray entries, ScratchFile target)
            throws IOException {
        int predicateWidth = PackedInts.widthOf(predicateCount);
        try (ScratchFile objectBits = new ScratchFile(scratch);
                ScratchFile pairBits = new ScratchFile(scratch);
                ScratchFile predicateIds = new ScratchFile(scratch);
                ScratchArray counts = new ScratchArray(scratch, predicateCount + 1, triples.size())) {
            BitWriter objectEnds = new BitWriter(objectBits.sink());
            BitWriter pairEnds = new BitWriter(pairBits.sink());
            PackedInts.Writer predicates = new PackedInts.Writer(predicateIds.sink(), predicateWidth);
            for (long object = 1; object <= objectCount; object++) {
                long objectEnd = ends.get(object);
                while (pairEnds.size() < objectEnd) {
                    long first = pairEnds.size();
                    long predicate = entries.get(first) >>> subjectWidth;
                    long end = first + 1;
                    while (end < objectEnd && entries.get(end) >>> subjectWidth == predicate) {
                        end++;
                    }
                    pairEnds.setNext(end - 1);
                    objectEnds.add(end == objectEnd);
                    predicates.add(predicate);
                    counts.getAndAdd(predicate, end - first);
                }
            }
            predicates.finish();

            ByteSink out = target.sink();
            writeBits(objectEnds, objectBits, objectCount, out);
            writeBits(pairEnds, pairBits, predicates.count(), out);
            PackedInts pairs = new PackedInts(predicateIds.bytes(), predicates.count(), predicateWidth);
            pairs.writeTo(out);
            Occurrences.write(pairs, predicateCount, layout, scratch, out);
            counts.writeTo(out, PackedInts.widthOf(triples.size()));
        }
        return target.bytes();
    }

    private static void writeDirectory(ByteSource bits, long size, long lists, ByteSink out) throws IOException {
        BitVector.writeDirectory(bits, size, sampling(size, lists), BitVector.SPARSE_SAMPLES, out);
    }

    private static void writeBits(BitWriter bits, ScratchFile file, long lists, ByteSink out) throws IOException {
        bits.finish();
        BitVector.write(file.bytes(), bits.size(), sampling(bits.size(), lists), BitVector.SPARSE_SAMPLES, out);
    }

    /** Samples every 16th list end, or every 32nd of very short lists: a select then mostly ends in its first word. */
    private static int sampling(long size, long lists) {
        return size < 2 * lists ? 5 : 4;
    }
}
