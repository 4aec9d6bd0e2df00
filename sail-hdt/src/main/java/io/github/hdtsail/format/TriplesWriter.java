package io.github.hdtsail.format;

import io.github.hdtsail.succinct.BitWriter;
import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.PackedInts;
import io.github.hdtsail.succinct.ScratchFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * Turns sorted ID triples into the two bitmaps and two arrays of {@link BitmapTriples}, in temporary files and constant
 * heap.
 */
@InternalUseOnly
public final class TriplesWriter implements Closeable {
    private final ScratchFile subjectEndsFile;
    private final ScratchFile pairEndsFile;
    private final ScratchFile predicatesFile;
    private final ScratchFile objectsFile;
    private final BitWriter subjectEnds;
    private final BitWriter pairEnds;
    private final PackedInts.Writer predicates;
    private final PackedInts.Writer objects;
    private final int predicateWidth;
    private final int objectWidth;
    private final long objectCount;
    private long subject;
    private long predicate;
    private long object;

    /** Starts triples with IDs up to these counts. */
    public TriplesWriter(long predicateCount, long objectCount, Path scratchDirectory) {
        this.objectCount = objectCount;
        subjectEndsFile = new ScratchFile(scratchDirectory);
        pairEndsFile = new ScratchFile(scratchDirectory);
        predicatesFile = new ScratchFile(scratchDirectory);
        objectsFile = new ScratchFile(scratchDirectory);
        subjectEnds = new BitWriter(subjectEndsFile.sink());
        pairEnds = new BitWriter(pairEndsFile.sink());
        predicateWidth = PackedInts.widthOf(predicateCount);
        objectWidth = PackedInts.widthOf(objectCount);
        predicates = new PackedInts.Writer(predicatesFile.sink(), predicateWidth);
        objects = new PackedInts.Writer(objectsFile.sink(), objectWidth);
    }

    /** Appends a triple of the file's IDs. Triples must ascend, and subjects count up from 1 without gaps. */
    public void add(long s, long p, long o) throws IOException {
        boolean startsPair = s != subject || p != predicate;
        if (s == subject ? p < predicate || (!startsPair && o <= object) : s != subject + 1) {
            throw new IllegalArgumentException(
                    "(%d, %d, %d) cannot follow (%d, %d, %d)".formatted(s, p, o, subject, predicate, object));
        }
        if (subject != 0) {
            pairEnds.add(startsPair);
            if (startsPair) {
                subjectEnds.add(s != subject);
            }
        }
        if (startsPair) {
            predicates.add(p);
        }
        objects.add(o);
        subject = s;
        predicate = p;
        object = o;
    }

    /** Returns the number of triples added. */
    public long size() {
        return objects.count();
    }

    /** Ends the adding. The result is valid until {@link #close()}. */
    public Encoded finish() throws IOException {
        if (size() > 0) {
            subjectEnds.add(true);
            pairEnds.add(true);
        }
        subjectEnds.finish();
        pairEnds.finish();
        predicates.finish();
        objects.finish();
        return new Encoded(
                subjectEnds.size(),
                subjectEndsFile.bytes(),
                pairEndsFile.bytes(),
                predicatesFile.bytes(),
                objectsFile.bytes());
    }

    /** Returns the width of objects in a file. It is more than they need, as in the files of hdt-cpp and hdt-java. */
    public static int storedObjectWidth(long objectCount, long tripleCount) {
        return PackedInts.widthOf(Math.max(objectCount, tripleCount));
    }

    void writeTo(FormatWriter out) throws IOException {
        Encoded encoded = finish();
        out.writeBitmap(encoded.subjectEnds(), encoded.pairs());
        out.writeBitmap(encoded.pairEnds(), size());
        out.writeLogArray(new PackedInts(encoded.predicates(), encoded.pairs(), predicateWidth), predicateWidth);
        out.writeLogArray(
                new PackedInts(encoded.objects(), size(), objectWidth), storedObjectWidth(objectCount, size()));
    }

    /**
     * The packed bits and IDs. An ID is just as wide as the count of its kind needs.
     *
     * @param pairs the number of subject ends and of predicates; the other two have an entry for each triple
     */
    public record Encoded(
            long pairs, ByteSource subjectEnds, ByteSource pairEnds, ByteSource predicates, ByteSource objects) {}

    @Override
    public void close() throws IOException {
        try (subjectEndsFile;
                pairEndsFile;
                predicatesFile) {
            objectsFile.close();
        }
    }
}
