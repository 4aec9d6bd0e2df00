package io.github.hdtsail.format;

import io.github.hdtsail.format.FormatReader.Bitmap;
import io.github.hdtsail.format.FormatReader.LogArray;
import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.PackedInts;
import io.github.hdtsail.succinct.Words;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * The triples as the file has them: a tree of three levels, sorted by subject, predicate and object ID.
 *
 * <p>Subjects are implicit and count up from 1. {@link #predicates()} has an entry for each (subject, predicate)
 * <i>pair</i>, and {@link #objects()} one for each triple. A one in {@link #subjectEnds()} marks a subject's last pair,
 * and a one in {@link #pairEnds()} a pair's last object. The bitmaps have no directories, so without a side index the
 * triples can only be read in order.
 *
 * <p>A file in another order has the same tree with other roles, and is read only as {@link #rows}.
 */
@InternalUseOnly
public final class BitmapTriples implements StoredTriples {
    static final String FORMAT = "triplesBitmap";

    private final Bitmap subjectEnds;
    private final Bitmap pairEnds;
    private final LogArray predicates;
    private final LogArray objects;

    BitmapTriples(FormatReader in) {
        in.begin("triples: bitmap Y");
        subjectEnds = in.readBitmap();
        in.begin("triples: bitmap Z");
        pairEnds = in.readBitmap();
        in.begin("triples: array Y");
        predicates = in.readLogArray();
        in.begin("triples: array Z");
        objects = in.readLogArray();
        // hdt-cpp gives the empty graph a stray bit in each bitmap.
        if (size() > 0 || pairCount() > 0) {
            checkSize(subjectEnds, pairCount());
            checkSize(pairEnds, size());
        }
    }

    private static void checkSize(Bitmap bitmap, long entries) {
        if (bitmap.size() != entries) {
            throw bitmap.payload().corrupt(0, "it has " + bitmap.size() + " bits for " + entries + " entries");
        }
    }

    /** Returns the number of triples. */
    @Override
    public long size() {
        return objects.values().size();
    }

    /** Returns the number of distinct (subject, predicate) pairs. */
    public long pairCount() {
        return predicates.values().size();
    }

    public ByteSource subjectEnds() {
        return subjectEnds.payload().bytes();
    }

    public ByteSource pairEnds() {
        return pairEnds.payload().bytes();
    }

    public PackedInts predicates() {
        return predicates.values();
    }

    public PackedInts objects() {
        return objects.values();
    }

    /** Returns a reader of all triples, which checks each ID against the dictionary's ranges. */
    public Scanner scanner(Dictionary dictionary) {
        return new Scanner(dictionary.subjectCount(), dictionary.predicateCount(), dictionary.objectCount());
    }

    @Override
    public Rows rows(long maxX, long maxY, long maxZ) {
        Scanner scanner = new Scanner(maxX, maxY, maxZ);
        return row -> {
            boolean found = scanner.next();
            row[0] = scanner.subject();
            row[1] = scanner.predicate();
            row[2] = scanner.object();
            return found;
        };
    }

    /** Reads the triples in the file's order, with the file's IDs. For one thread. */
    public final class Scanner {
        private final long subjectCount;
        private final long predicateCount;
        private final long objectCount;
        private long position = -1;
        private long pair = -1;
        private long subject;
        private long predicate;
        private long object;
        private boolean startsPair;
        private boolean endsPair = true;
        private boolean endsSubject = true;

        private Scanner(long subjectCount, long predicateCount, long objectCount) {
            this.subjectCount = subjectCount;
            this.predicateCount = predicateCount;
            this.objectCount = objectCount;
        }

        /** Moves forward, 64 triples a step, so that {@link #next()} comes to the triple at that position. */
        void skipTo(long target) {
            if (target <= position + 1) {
                return;
            }
            long lastPair = pair + (endsPair ? 1 : 0) + ones(pairEnds(), position + 1, target - 1);
            if (lastPair > pair) {
                long beforeLast = Math.min(lastPair, pairCount()) - 1;
                if (beforeLast > pair) {
                    subject += (endsSubject ? 1 : 0) + ones(subjectEnds(), pair + 1, beforeLast);
                    endsSubject = isSet(subjectEnds(), beforeLast);
                    pair = beforeLast;
                }
                nextPair();
            }
            position = target - 1;
            endsPair = isSet(pairEnds(), position);
        }

        /**
         * Steps to the next triple; false at the end.
         *
         * @throws CorruptHDTException if the levels do not fit each other or the dictionary
         */
        public boolean next() {
            if (position + 1 == size()) {
                if (!endsPair || !endsSubject || pair + 1 != pairCount()) {
                    throw pairEnds.payload().corrupt(size() / Byte.SIZE, "the bitmaps do not end with the arrays");
                }
                return false;
            }
            startsPair = endsPair;
            if (startsPair) {
                nextPair();
            }
            object = objects.id(++position, objectCount);
            endsPair = isSet(pairEnds(), position);
            return true;
        }

        private void nextPair() {
            if (++pair == pairCount()) {
                throw pairEnds.payload().corrupt(position / Byte.SIZE, "it ends more than " + pair + " pairs");
            }
            subject += endsSubject ? 1 : 0;
            if (subject > subjectCount) {
                throw subjectEnds
                        .payload()
                        .corrupt(pair / Byte.SIZE, "it ends more than " + subjectCount + " subjects");
            }
            predicate = predicates.id(pair, predicateCount);
            endsSubject = isSet(subjectEnds(), pair);
        }

        public long subject() {
            return subject;
        }

        public long predicate() {
            return predicate;
        }

        public long object() {
            return object;
        }

        /** Tells whether the current triple is the first of its (subject, predicate) pair. */
        public boolean startsPair() {
            return startsPair;
        }

        /** Returns the current triple's position, from 0. */
        public long position() {
            return position;
        }

        CorruptHDTException corrupt(String problem) {
            return objects.corrupt(Math.max(position, 0), problem);
        }
    }

    private static long ones(ByteSource bits, long from, long to) {
        long ones = 0;
        for (long at = from; at < to; at = (at | 63) + 1) {
            long word = bits.getLong(at >>> 6 << 3) >>> at;
            ones += Long.bitCount(word & Words.lowMask((int) Math.min(Long.SIZE, to - at)));
        }
        return ones;
    }

    static boolean isSet(ByteSource bits, long position) {
        return (bits.getByte(position >>> 3) >>> (position & 7) & 1) != 0;
    }
}
