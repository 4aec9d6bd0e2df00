package io.github.hdtsail.build;

import io.github.hdtsail.format.EncodedStatements.StatementVisitor;
import io.github.hdtsail.format.ProgressListener;
import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.ScratchFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * Sorts statements of IDs: each thread radix-sorts what fits its share of the budget and spills it as a run, and one
 * merge reads all runs. A removal sorts just before the statement that it removes.
 *
 * <p>Space: on disk, the packed IDs of each statement. Time: linear to make the runs, logarithmic in their number to
 * merge them.
 */
@InternalUseOnly
public final class StatementRuns implements Closeable {
    private static final int SUBJECT = 0;
    private static final int PREDICATE = 1;
    private static final int OBJECT = 2;
    private static final int GRAPH = 3;
    private static final int KEPT = 4;

    /** The counters and the places that they point at still fit the processor's caches. */
    private static final int MAX_DIGIT_BITS = 11;

    private static final int MAX_RUN_WORDS = 1 << 26;
    private static final int REPORT_MASK = (1 << 18) - 1;

    private final RecordLayout layout;
    private final int words;
    private final long total;
    private final ProgressListener progress;
    private final AtomicLong spilled = new AtomicLong();
    private final List<Writer> writers = new ArrayList<>();

    /** Prepares for {@code total} statements, with IDs up to the maxima: subject, predicate, object and graph. */
    public StatementRuns(long[] maxima, long total, ProgressListener progress) {
        layout = new RecordLayout(maxima[SUBJECT], maxima[PREDICATE], maxima[OBJECT], maxima[GRAPH], 1);
        words = layout.words();
        this.total = total;
        this.progress = progress;
    }

    /** Returns a writer for one thread, which will add {@code count} statements. */
    public Writer newWriter(long count, long budget, Path directory) {
        long capacity = Math.min(budget / (2L * Long.BYTES), MAX_RUN_WORDS) / words;
        Writer writer = new Writer((int) Math.max(1, Math.min(count, capacity)), directory);
        writers.add(writer);
        return writer;
    }

    /** Visits the statements that are not removed, in order and once each. All writers must be finished. */
    public void merge(StatementVisitor visitor) throws IOException {
        List<Run> runs = new ArrayList<>();
        for (Writer writer : writers) {
            ByteSource bytes = writer.file.bytes();
            long runLength = (long) writer.capacity * words * Long.BYTES;
            for (long start = 0; start < bytes.size(); start += runLength) {
                runs.add(new Run(bytes.slice(start, Math.min(runLength, bytes.size() - start)), words));
            }
        }
        long subject = 0;
        long predicate = 0;
        long object = 0;
        long graph = 0;
        long done = 0;
        for (MergeHeap<Run> heap = new MergeHeap<>(runs); !heap.isEmpty(); heap.advance()) {
            long[] record = heap.top().record;
            long s = layout.get(record, SUBJECT);
            long p = layout.get(record, PREDICATE);
            long o = layout.get(record, OBJECT);
            long g = layout.get(record, GRAPH);
            if ((o != object || p != predicate || s != subject || g != graph) && layout.get(record, KEPT) != 0) {
                visitor.visit(s, p, o, g);
            }
            subject = s;
            predicate = p;
            object = o;
            graph = g;
            if ((done++ & REPORT_MASK) == 0) {
                progress.progress("merging statements", done, total);
            }
        }
        progress.progress("merging statements", total, total);
    }

    @Override
    public void close() throws IOException {
        for (Writer writer : writers) {
            writer.file.close();
        }
    }

    /** Makes runs of one length, but for the last. */
    public final class Writer {
        private final int capacity;
        private final ScratchFile file;
        private long[] records;
        private long[] spare;
        private int filled;

        private Writer(int capacity, Path directory) {
            this.capacity = capacity;
            file = new ScratchFile(directory);
            records = new long[capacity * words];
            spare = new long[capacity * words];
        }

        public void add(long subject, long predicate, long object, long graph, boolean removal) throws IOException {
            layout.put(records, filled, SUBJECT, subject);
            layout.put(records, filled, PREDICATE, predicate);
            layout.put(records, filled, OBJECT, object);
            layout.put(records, filled, GRAPH, graph);
            layout.put(records, filled, KEPT, removal ? 0 : 1);
            filled += words;
            if (filled == records.length) {
                spill();
            }
        }

        /** Spills the rest, and frees the memory. */
        public void finish() throws IOException {
            spill();
            records = new long[0];
            spare = records;
        }

        private void spill() throws IOException {
            for (int word = 0; word < words; word++) {
                int bits = layout.bitsIn(word);
                int passes = (bits + MAX_DIGIT_BITS - 1) / MAX_DIGIT_BITS;
                int digitBits = (bits + passes - 1) / passes;
                for (int shift = 0; shift < bits; shift += digitBits) {
                    sortByDigit(word, shift, (1 << digitBits) - 1);
                }
            }
            for (int i = 0; i < filled; i++) {
                file.sink().writeLong(records[i]);
            }
            Arrays.fill(records, 0, filled, 0);
            progress.progress("sorting statements", spilled.addAndGet(filled / words), total);
            filled = 0;
        }

        private void sortByDigit(int word, int shift, int mask) {
            long[] from = records;
            long[] to = spare;
            int[] places = new int[mask + 2];
            for (int i = word; i < filled; i += words) {
                places[((int) (from[i] >>> shift) & mask) + 1] += words;
            }
            for (int digit = 0; digit <= mask; digit++) {
                places[digit + 1] += places[digit];
            }
            for (int i = 0; i < filled; i += words) {
                int digit = (int) (from[i + word] >>> shift) & mask;
                int place = places[digit];
                places[digit] = place + words;
                to[place] = from[i];
                for (int k = 1; k < words; k++) {
                    to[place + k] = from[i + k];
                }
            }
            records = to;
            spare = from;
        }
    }

    private static final class Run implements MergeHeap.Run<Run> {
        private final ByteSource bytes;
        private final long[] record;
        private long position;

        Run(ByteSource bytes, int words) {
            this.bytes = bytes;
            record = new long[words];
        }

        @Override
        public boolean next() {
            if (position == bytes.size()) {
                return false;
            }
            for (int word = 0; word < record.length; word++, position += Long.BYTES) {
                record[word] = bytes.getLong(position);
            }
            return true;
        }

        @Override
        public boolean precedes(Run other) {
            int word = record.length - 1;
            while (word > 0 && record[word] == other.record[word]) {
                word--;
            }
            return Long.compareUnsigned(record[word], other.record[word]) < 0;
        }
    }
}
