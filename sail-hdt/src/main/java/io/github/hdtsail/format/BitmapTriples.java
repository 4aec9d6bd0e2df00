package io.github.hdtsail.format;

import io.github.hdtsail.format.FormatReader.Bitmap;
import io.github.hdtsail.format.FormatReader.LogArray;
import io.github.hdtsail.succinct.ByteSource;
import io.github.hdtsail.succinct.PackedInts;

/**
 * The triples as the file has them: a tree of three levels, sorted by subject, predicate and object ID.
 *
 * <p>Subjects are implicit and count up from 1. {@link #predicates()} has an entry for each (subject, predicate)
 * <i>pair</i>, and {@link #objects()} one for each triple. A one in {@link #subjectEnds()} marks a subject's last pair,
 * and a one in {@link #pairEnds()} a pair's last object. The bitmaps have no directories, so without a side index the
 * triples can only be read in order.
 */
public final class BitmapTriples {
    static final String FORMAT = "triplesBitmap";

    private static final String[] ORDERS = {"unknown", "SPO", "SOP", "PSO", "POS", "OSP", "OPS"};

    private final Bitmap subjectEnds;
    private final Bitmap pairEnds;
    private final LogArray predicates;
    private final LogArray objects;

    private BitmapTriples(FormatReader in) {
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

    static BitmapTriples read(ControlBlock block, FormatReader in) {
        if (!block.name().equals(FORMAT)) {
            throw in.unsupported("the triples layout " + block.name() + " is not supported");
        }
        long order = block.number("order").orElse(0);
        if (order != 1) {
            String name = ORDERS[order < ORDERS.length ? (int) order : 0];
            throw in.unsupported("the triples layout " + block.name() + " in " + name + " order is not supported");
        }
        return new BitmapTriples(in);
    }

    private static void checkSize(Bitmap bitmap, long entries) {
        if (bitmap.size() != entries) {
            throw bitmap.payload().corrupt(0, "it has " + bitmap.size() + " bits for " + entries + " entries");
        }
    }

    /** Returns the number of triples. */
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
        return new Scanner(dictionary);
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

        private Scanner(Dictionary dictionary) {
            subjectCount = dictionary.subjectCount();
            predicateCount = dictionary.predicateCount();
            objectCount = dictionary.objectCount();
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
            object = checked(objects, ++position, objectCount);
            endsPair = isSet(pairEnds(), position);
            return true;
        }

        private void nextPair() {
            if (++pair == pairCount()) {
                throw pairEnds.payload().corrupt(position / Byte.SIZE, "it ends more than " + pair + " pairs");
            }
            if (endsSubject && ++subject > subjectCount) {
                throw subjectEnds
                        .payload()
                        .corrupt(pair / Byte.SIZE, "it ends more than " + subjectCount + " subjects");
            }
            predicate = checked(predicates, pair, predicateCount);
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

    private static long checked(LogArray array, long index, long max) {
        long id = array.values().get(index);
        if (id < 1 || id > max) {
            throw array.corrupt(index, "entry " + index + " is " + id + ", expected an ID from 1 to " + max);
        }
        return id;
    }

    private static boolean isSet(ByteSource bits, long position) {
        return (bits.getByte(position >>> 3) >>> (position & 7) & 1) != 0;
    }
}
