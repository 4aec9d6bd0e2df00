package io.github.hdtsail.index;

import io.github.hdtsail.succinct.ByteReader;
import io.github.hdtsail.succinct.ByteSink;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.DirectCodes;
import io.github.hdtsail.succinct.EliasFano;
import io.github.hdtsail.succinct.PackedInts;
import io.github.hdtsail.succinct.ScratchFile;
import io.github.hdtsail.succinct.Words;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * For each subject, or each object, the predicates that it occurs with: the SP and OP lists of k²-triples, which keep a
 * pattern without a predicate from visiting every tree. Nodes share few distinct sets, so each is a code into those.
 *
 * <p>Space: about a byte a node, and the distinct sets. Time: constant to find a node's set.
 */
final class PredicateSets {
    /** Sets that are first seen after the known ones have filled this much heap are stored each time. */
    private static final long MAX_KNOWN_BYTES = 16 << 20;

    private static final int BYTES_PER_KNOWN_SET = 120;
    private static final int CHUNK_BITS = 5;

    private final DirectCodes codes;
    private final EliasFano starts;
    private final PackedInts predicates;

    PredicateSets(ByteReader in, long nodeCount, long predicateCount) {
        codes = DirectCodes.read(in);
        in.expect(codes.size(), nodeCount, "the number of nodes");
        starts = EliasFano.read(in);
        predicates = PackedInts.read(in);
        in.expect(predicates.width(), PackedInts.widthOf(predicateCount), "the width of a predicate");
    }

    /** Returns the number of the set of a node, by the file's ID for its role. */
    long setOf(long id) {
        return codes.get(id - 1);
    }

    /** Returns where a set's predicates start in {@link #predicates()}. They ascend, and end where the next starts. */
    long start(long set) {
        return starts.get(set);
    }

    /** Returns the place of a predicate in the set between those places, or {@code end} if it is not there. */
    long find(long predicate, long start, long end) {
        long place = predicates.lowerBound(start, end, Math.max(predicate, 0));
        return place < end && predicates.get(place) == predicate ? place : end;
    }

    PackedInts predicates() {
        return predicates;
    }

    /** Takes distinct (node, predicate) pairs in ascending order, with no node left out. */
    static final class Writer implements Closeable {
        private final Path directory;
        private final ScratchFile codeFile;
        private final ScratchFile startFile;
        private final ScratchFile predicateFile;
        private final PackedInts.Writer predicates;
        private final int width;
        private final Map<Bytes, Long> known = new HashMap<>();
        private long knownBytes;

        /** The current node's predicates, a word each. */
        private final Bytes set = new Bytes();

        private long node;
        private long setCount;

        Writer(long predicateCount, Path directory) {
            this.directory = directory;
            codeFile = new ScratchFile(directory);
            startFile = new ScratchFile(directory);
            predicateFile = new ScratchFile(directory);
            width = PackedInts.widthOf(predicateCount);
            predicates = new PackedInts.Writer(predicateFile.sink(), width);
        }

        void add(long id, long predicate) throws IOException {
            if (id != node) {
                completeNode();
                node = id;
            }
            Words.set(set.setLength(set.length() + Long.BYTES).array(), set.length() - Long.BYTES, predicate);
        }

        private void completeNode() throws IOException {
            if (set.length() == 0) {
                return;
            }
            Long code = known.get(set);
            if (code == null) {
                code = setCount++;
                startFile.sink().writeLong(predicates.count());
                for (int at = 0; at < set.length(); at += Long.BYTES) {
                    predicates.add(Words.get(set.array(), at));
                }
                if (knownBytes < MAX_KNOWN_BYTES) {
                    known.put(set.copy(), code);
                    knownBytes += BYTES_PER_KNOWN_SET + set.length();
                }
            }
            codeFile.sink().writeLong(code);
            set.setLength(0);
        }

        void writeTo(ByteSink out) throws IOException {
            completeNode();
            startFile.sink().writeLong(predicates.count());
            predicates.finish();
            DirectCodes.write(new PackedInts(codeFile.bytes(), node, Long.SIZE), CHUNK_BITS, directory, out);
            try (EliasFano.Writer starts = new EliasFano.Writer(out, setCount + 1, predicates.count(), directory)) {
                for (long i = 0; i <= setCount; i++) {
                    starts.add(startFile.bytes().getLong(i * Long.BYTES));
                }
                starts.finish();
            }
            new PackedInts(predicateFile.bytes(), predicates.count(), width).writeTo(out);
        }

        @Override
        public void close() throws IOException {
            try (codeFile;
                    startFile) {
                predicateFile.close();
            }
        }
    }
}
