package io.github.hdtsail.index;

import io.github.hdtsail.build.StatementRuns;
import io.github.hdtsail.format.Background;
import io.github.hdtsail.format.BitmapTriples;
import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.ProgressListener;
import io.github.hdtsail.succinct.ByteSink;
import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.K2Trees;
import io.github.hdtsail.succinct.K2TreesWriter;
import io.github.hdtsail.succinct.PackedInts;
import io.github.hdtsail.succinct.ScratchArray;
import io.github.hdtsail.succinct.ScratchFile;
import io.github.hdtsail.succinct.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes the body of the side file that {@link K2Index} reads, for a file that has passed inspection: the SP lists, the
 * OP lists, the trees, and for each predicate its triples, subjects and objects. It takes two external sorts, one of
 * (object, predicate) pairs and one of the triples by predicate and Z-order, within an eighth of the heap.
 */
final class K2Writer {
    private static final int SHARE_OF_HEAP = 8;

    /** A cell's Z-order key is sorted as two fields, of the high and the low bits of its row and column. */
    private static final int LOW_BITS = 24;

    private static final long LOW_MASK = (1L << LOW_BITS) - 1;

    private final HDTFile file;
    private final Dictionary dictionary;
    private final long size;
    private final ProgressListener progress;
    private final Path scratch;
    private final long budget = Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP;

    K2Writer(HDTFile file, IndexSettings settings, Path scratch) {
        this.file = file;
        this.scratch = scratch;
        dictionary = file.dictionary();
        size = file.triples().size();
        progress = settings.progress();
    }

    void write(ByteSink out) throws IOException {
        long slots = dictionary.predicateCount() + 1;
        try (ScratchArray triples = new ScratchArray(scratch, slots, size);
                ScratchArray subjects = new ScratchArray(scratch, slots, size);
                ScratchArray objects = new ScratchArray(scratch, slots, size);
                ScratchFile trees = new ScratchFile(scratch);
                Background<ByteSource> written = Background.start("hdt-index", () -> writeTrees(triples, trees))) {
            writeSubjectSets(subjects, out);
            writeObjectSets(objects, out);
            out.write(written.join());
            for (ScratchArray counts : List.of(triples, subjects, objects)) {
                counts.writeTo(out, PackedInts.widthOf(size));
            }
        }
        progress.progress("writing the index", size, size);
    }

    private void writeSubjectSets(ScratchArray counts, ByteSink out) throws IOException {
        try (PredicateSets.Writer sets = new PredicateSets.Writer(dictionary.predicateCount(), scratch)) {
            for (BitmapTriples.Scanner triple = file.triples().scanner(dictionary); triple.next(); ) {
                if (triple.startsPair()) {
                    sets.add(triple.subject(), triple.predicate());
                    counts.getAndAdd(triple.predicate(), 1);
                }
            }
            sets.writeTo(out);
        }
    }

    private void writeObjectSets(ScratchArray counts, ByteSink out) throws IOException {
        long[] maxima = {dictionary.objectCount(), dictionary.predicateCount(), 0, 0};
        try (StatementRuns pairs = new StatementRuns(maxima, size, ProgressListener.NONE);
                PredicateSets.Writer sets = new PredicateSets.Writer(dictionary.predicateCount(), scratch)) {
            StatementRuns.Writer unsorted = pairs.newWriter(size, budget / 2, scratch);
            for (BitmapTriples.Scanner triple = file.triples().scanner(dictionary); triple.next(); ) {
                unsorted.add(triple.object(), triple.predicate(), 0, 0, false);
            }
            unsorted.finish();
            pairs.merge((object, predicate, unused, none) -> {
                sets.add(object, predicate);
                counts.getAndAdd(predicate, 1);
            });
            sets.writeTo(out);
        }
    }

    private ByteSource writeTrees(ScratchArray counts, ScratchFile target) throws IOException {
        long side = Math.max(dictionary.subjectCount(), dictionary.objectCount()) + 1;
        long last = Words.lowMask(PackedInts.widthOf(side));
        long[] maxima = {
            dictionary.predicateCount(),
            K2Trees.zOrder(last >>> LOW_BITS, last >>> LOW_BITS),
            K2Trees.zOrder(last & LOW_MASK, last & LOW_MASK),
            0
        };
        try (StatementRuns cells = new StatementRuns(maxima, size, progress);
                K2TreesWriter trees = new K2TreesWriter(dictionary.predicateCount() + 1, side, scratch)) {
            StatementRuns.Writer unsorted = cells.newWriter(size, budget / 2, scratch);
            for (BitmapTriples.Scanner triple = file.triples().scanner(dictionary); triple.next(); ) {
                long high = K2Trees.zOrder(triple.subject() >>> LOW_BITS, triple.object() >>> LOW_BITS);
                long low = K2Trees.zOrder(triple.subject() & LOW_MASK, triple.object() & LOW_MASK);
                unsorted.add(triple.predicate(), high, low, 0, false);
            }
            unsorted.finish();
            cells.merge((predicate, high, low, none) -> {
                long row = K2Trees.rowOf(high) << LOW_BITS | K2Trees.rowOf(low);
                trees.add(predicate, row, K2Trees.columnOf(high) << LOW_BITS | K2Trees.columnOf(low));
                counts.getAndAdd(predicate, 1);
            });
            trees.writeTo(target.sink());
        }
        return target.bytes();
    }
}
