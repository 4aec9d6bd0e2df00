package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;

/**
 * Lists the triples of a searchable file on several threads. Each formats every n-th range of triples into a buffer of
 * its own, and they take turns at the stream, so the output is the same for any number of threads.
 */
final class ParallelDump {
    /** Triples whose lines usually fit in a processor's own cache. */
    static final int RANGE_SIZE = 1 << 12;

    /** A range of long literals is written in pieces of this size. */
    private static final int MAX_BUFFER = 1 << 21;

    /** Streams copy what they are given to native memory, which is cheapest in small pieces. */
    private static final int WRITE_SIZE = 1 << 16;

    private final Dictionary dictionary;
    private final BitmapTriples triples;
    private final OutputStream out;
    private final int rangeSize;
    private final long rangeCount;
    private final int threads;

    /** The range that may be written. Guarded by this, as is {@link #failed}. */
    private long turn;

    private boolean failed;

    ParallelDump(HDTFile file, OutputStream out, int maxThreads, int rangeSize) {
        dictionary = file.dictionary();
        triples = file.triples();
        this.out = out;
        this.rangeSize = rangeSize;
        rangeCount = triples.size() / rangeSize + 1;
        threads = (int) Math.min(maxThreads, rangeCount);
    }

    void run() throws IOException {
        runFrom(0);
    }

    /** Does one worker's share, while the later workers do theirs. */
    private boolean runFrom(int worker) throws IOException {
        boolean done = false;
        try {
            if (worker == threads - 1) {
                done = new Worker().write(worker);
                return done;
            }
            try (Background<Boolean> others = Background.start("hdt-dump", () -> runFrom(worker + 1))) {
                try {
                    done = new Worker().write(worker);
                } finally {
                    failUnless(done);
                }
                return others.join() && done;
            }
        } finally {
            failUnless(done);
        }
    }

    private synchronized void failUnless(boolean done) {
        failed |= !done;
        notifyAll();
    }

    /** Returns false if the turn will never come, because another worker has failed and reports that. */
    private synchronized boolean awaitTurn(long range) throws InterruptedIOException {
        try {
            while (turn != range && !failed) {
                wait();
            }
            return !failed;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while listing statements");
        }
    }

    private synchronized void endTurn() {
        turn++;
        notifyAll();
    }

    private final class Worker {
        private final BitmapTriples.Scanner scanner = triples.scanner(dictionary);
        private final FormattedTerms terms = new FormattedTerms(dictionary);
        private final RoleIds objectIds = dictionary.objectIds();
        private final Bytes lines = new Bytes(WRITE_SIZE);

        /** What the lines of the current subject and predicate start with. */
        private final Bytes start = new Bytes();

        private long subject;
        private int subjectLength;
        private long predicate;

        boolean write(long firstRange) throws IOException {
            for (long range = firstRange; range < rangeCount; range += threads) {
                scanner.skipTo(range * rangeSize);
                // The last range is never full, so the scanner comes to its end and checks that too.
                for (int i = 0; i < rangeSize && scanner.next(); i++) {
                    appendLine();
                    if (lines.length() >= MAX_BUFFER && !flush(range)) {
                        return false;
                    }
                }
                if (!flush(range)) {
                    return false;
                }
                endTurn();
            }
            return true;
        }

        private void appendLine() {
            if (scanner.subject() != subject) {
                subject = scanner.subject();
                terms.append(subject, start.setLength(0));
                subjectLength = start.length();
                predicate = 0;
            }
            if (scanner.predicate() != predicate) {
                predicate = scanner.predicate();
                terms.appendPredicate(predicate, start.setLength(subjectLength));
            }
            terms.append(objectIds.toNode(scanner.object()), lines.append(start));
            lines.append('.').append('\n');
        }

        private boolean flush(long range) throws IOException {
            if (!awaitTurn(range)) {
                return false;
            }
            for (int at = 0; at < lines.length(); at += WRITE_SIZE) {
                out.write(lines.array(), at, Math.min(WRITE_SIZE, lines.length() - at));
            }
            lines.setLength(0);
            return true;
        }
    }
}
