package io.github.hdtsail.build;

import io.github.hdtsail.format.EncodedStatements;
import io.github.hdtsail.format.HeapLimit;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.PackedInts;
import io.github.hdtsail.succinct.ScratchArray;
import io.github.hdtsail.succinct.ScratchFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one thread has read, in two temporary files. It is a sequence of <i>segments</i>, each with term numbers of its
 * own: its terms as sorted runs, and its statements as numbers in the order in which they came. A segment of parsed
 * statements ends when its terms fill the memory budget. An HDT input is one segment, with as many runs as it takes.
 */
final class Spool implements Closeable {
    /** The predicate's number is stored above these flags. */
    private static final int HAS_GRAPH = 1;

    private static final int IS_REMOVAL = 2;
    private static final int FLAG_BITS = 2;

    private static final int LONG_TERM = HeapLimit.TERM.bytes() / 16;

    private final TermBuffer buffer;
    private final ScratchFile terms;
    private final ScratchFile statements;
    private final List<Segment> segments = new ArrayList<>();
    private Segment open;
    private long size;
    private boolean usesDefaultGraph;
    private boolean usesNamedGraph;

    Spool(Path directory, long budget) {
        buffer = new TermBuffer(budget);
        terms = new ScratchFile(directory);
        statements = new ScratchFile(directory);
        open = new Segment(Integer.SIZE);
    }

    /** Returns the number of statements, duplicates included. */
    long size() {
        return size;
    }

    boolean usesDefaultGraph() {
        return usesDefaultGraph;
    }

    boolean usesNamedGraph() {
        return usesNamedGraph;
    }

    void add(Bytes subject, Bytes predicate, Bytes object, @Nullable Bytes graph, boolean removal) throws IOException {
        addNumbers(
                number(subject, Roles.SUBJECT),
                number(predicate, Roles.PREDICATE),
                number(object, Roles.OBJECT),
                graph == null ? -1 : number(graph, Roles.GRAPH),
                removal);
        if (buffer.isFull()) {
            endSegment();
        }
    }

    /** A long term goes straight to the disk, as a run of its own, for a full buffer leaves no room to copy it. */
    private long number(Bytes term, int role) throws IOException {
        if (term.length() < LONG_TERM) {
            return buffer.intern(term, role);
        }
        long number = buffer.skipNumber();
        long start = terms.sink().position();
        new TermRun.Writer(terms.sink()).add(term.array(), 0, term.length(), number << Roles.BITS | role);
        endRun(start);
        return number;
    }

    /** Adds statements whose terms are numbered already, so that each term is handled once. */
    void add(EncodedStatements input, boolean removal, Path directory) throws IOException {
        endSegment();
        open = new Segment(PackedInts.widthOf(input.termCount()) + FLAG_BITS);
        try (ScratchArray roles = new ScratchArray(directory, input.termCount() + 1, Roles.MASK)) {
            input.forEachStatement((subject, predicate, object, graph) -> {
                roles.set(subject, roles.get(subject) | Roles.SUBJECT);
                roles.set(predicate, Roles.PREDICATE);
                roles.set(object, roles.get(object) | Roles.OBJECT);
                roles.set(graph, Roles.GRAPH);
                addNumbers(subject - 1, predicate - 1, object - 1, graph - 1, removal);
            });
            input.forEachTerm((number, term) -> {
                if (roles.get(number) != 0) {
                    buffer.append(term, (int) roles.get(number), number - 1);
                }
                if (buffer.isFull()) {
                    spillRun();
                }
            });
        }
        endSegment(input.termCount());
    }

    private void addNumbers(long subject, long predicate, long object, long graph, boolean removal) throws IOException {
        open.writer.add(subject);
        open.writer.add(predicate << FLAG_BITS | (removal ? IS_REMOVAL : 0) | (graph < 0 ? 0 : HAS_GRAPH));
        open.writer.add(object);
        if (graph < 0) {
            usesDefaultGraph = true;
        } else {
            usesNamedGraph = true;
            open.writer.add(graph);
        }
        size++;
    }

    private void spillRun() throws IOException {
        long start = terms.sink().position();
        buffer.drainTo(new TermRun.Writer(terms.sink()));
        endRun(start);
    }

    private void endRun(long start) {
        open.runs.add(new long[] {start, terms.sink().position() - start});
    }

    /** Spills what is buffered. */
    void endSegment() throws IOException {
        if (buffer.numbers() > 0) {
            endSegment(buffer.numbers());
        }
    }

    private void endSegment(long termCount) throws IOException {
        spillRun();
        open.writer.finish();
        open.termCount = termCount;
        segments.add(open);
        open = new Segment(Integer.SIZE);
    }

    /** Ends the writing, gives each term a slot from {@code firstSlot} on, and returns the next free one. */
    long collectRuns(long firstSlot, List<TermRun> runs) throws IOException {
        long slot = firstSlot;
        for (Segment segment : segments) {
            segment.firstSlot = slot;
            for (long[] run : segment.runs) {
                runs.add(new TermRun(terms.bytes().slice(run[0], run[1]), slot));
            }
            slot += segment.termCount;
        }
        return slot;
    }

    /** Frees the disk space of the runs. */
    void discardTerms() throws IOException {
        terms.close();
    }

    /** Hands all statements to the runs, with the IDs that their terms' slots have got. */
    void replay(TermIds ids, StatementRuns.Writer target) throws IOException {
        for (Segment segment : segments) {
            long length = PackedInts.byteCount(segment.writer.count(), segment.width);
            PackedInts numbers = new PackedInts(
                    statements.bytes().slice(segment.start, length), segment.writer.count(), segment.width);
            long base = segment.firstSlot;
            for (long i = 0; i < numbers.size(); ) {
                long subject = ids.get(base + numbers.get(i++));
                long flagged = numbers.get(i++);
                long object = ids.get(base + numbers.get(i++));
                long graph = (flagged & HAS_GRAPH) != 0 ? ids.get(base + numbers.get(i++)) : ids.defaultGraph();
                target.add(
                        subject, ids.get(base + (flagged >>> FLAG_BITS)), object, graph, (flagged & IS_REMOVAL) != 0);
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (terms) {
            statements.close();
        }
    }

    private final class Segment {
        final long start = statements.sink().position();
        final int width;
        final PackedInts.Writer writer;

        /** The offset and length of each run. */
        final List<long[]> runs = new ArrayList<>();

        long termCount;
        long firstSlot;

        Segment(int width) {
            this.width = width;
            writer = new PackedInts.Writer(statements.sink(), width);
        }
    }
}
