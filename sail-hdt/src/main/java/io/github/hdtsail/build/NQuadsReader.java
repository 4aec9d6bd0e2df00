package io.github.hdtsail.build;

import io.github.hdtsail.build.LineBlocks.Block;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads N-Triples or N-Quads on several threads. Each takes its turn to read a block, and then parses it while the
 * others read.
 *
 * <p>A block's first line number is known only when all blocks before it are parsed. So a thread that has something to
 * report waits for that, and problems come out in the order of the input at any number of threads.
 */
final class NQuadsReader {
    private final String name;
    private final LineBlocks blocks;
    private final Supplier<NQuadsLineParser> parsers;
    private final Problems problems;
    private final ReentrantLock reading = new ReentrantLock();

    // These are guarded by this object's monitor.
    private final Map<Long, Integer> linesOfLaterBlocks = new HashMap<>();
    private long blocksCounted;
    private long linesCounted;
    private volatile @Nullable Throwable failure;

    private record BadLine(int index, String problem) {}

    NQuadsReader(String name, LineBlocks blocks, Supplier<NQuadsLineParser> parsers, Problems problems) {
        this.name = name;
        this.blocks = blocks;
        this.parsers = parsers;
        this.problems = problems;
    }

    /** Reads to the end. Thread number 0 is the caller's; the others have ended when this returns or throws. */
    void read(int threads, IntFunction<StatementSink> sinks) throws IOException {
        Worker own = new Worker(sinks.apply(0));
        List<Thread> helpers = new ArrayList<>();
        try {
            // Most files of a large folder are done before a thread would have started.
            if (own.readBlock()) {
                for (int i = 1; i < threads; i++) {
                    Thread helper = new Thread(new Worker(sinks.apply(i)), "hdtsail-parser-" + i);
                    helper.setDaemon(true);
                    helper.start();
                    helpers.add(helper);
                }
                own.run();
            }
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
        }
        helpers.forEach(this::join);
        Throwable thrown = failure;
        if (thrown instanceof IOException e) {
            throw e;
        } else if (thrown instanceof RuntimeException e) {
            throw e;
        } else if (thrown instanceof Error e) {
            throw e;
        }
    }

    private void join(Thread helper) {
        try {
            helper.join();
        } catch (InterruptedException e) {
            fail(new InterruptedIOException("interrupted"));
            join(helper);
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void fail(Throwable cause) {
        if (failure == null) {
            failure = cause;
        }
        notifyAll();
    }

    /** Waits until all earlier blocks are counted, and returns the number of this block's first line. */
    private synchronized long firstLine(long block) throws InterruptedIOException {
        try {
            while (blocksCounted < block && failure == null) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
        if (failure != null) {
            throw new InterruptedIOException("an earlier failure stands");
        }
        return linesCounted + 1;
    }

    /** Returns the number of lines so far. At the end, that includes what follows the last line end. */
    synchronized long lines() {
        return linesCounted;
    }

    private synchronized void count(long block, int lines) {
        linesOfLaterBlocks.put(block, lines);
        while (linesOfLaterBlocks.containsKey(blocksCounted)) {
            linesCounted += linesOfLaterBlocks.remove(blocksCounted++);
        }
        notifyAll();
    }

    /** One thread's share of the reading. */
    final class Worker implements Runnable {
        private final StatementSink sink;
        private final byte[] buffer = blocks.newBuffer();
        private final NQuadsLineParser parser = parsers.get();

        Worker(StatementSink sink) {
            this.sink = sink;
        }

        @Override
        public void run() {
            try {
                boolean more = true;
                while (more && failure == null) {
                    more = readBlock();
                }
            } catch (IOException | RuntimeException | Error e) {
                fail(e);
            }
        }

        /** Reads and parses one block, and tells whether there may be more. */
        boolean readBlock() throws IOException {
            if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException("interrupted");
            }
            long number;
            Block block;
            boolean more;
            reading.lock();
            try {
                if (!blocks.hasNext()) {
                    return false;
                }
                number = blocks.count();
                block = next(number);
                more = blocks.hasNext();
                if (block.text() != buffer) {
                    // One long line at a time, and by a parser whose grown buffers are then let go.
                    parse(number, block, parsers.get().withRoomFor(block.end()));
                    return more;
                }
            } finally {
                reading.unlock();
            }
            parse(number, block, parser);
            return more;
        }

        private Block next(long number) throws IOException {
            try {
                return blocks.next(buffer);
            } catch (BadStatement tooLong) {
                throw new InvalidInputException(name, firstLine(number), tooLong.problem());
            } catch (InvalidInputException unreadable) {
                firstLine(number); // A bad line before the damage comes first.
                throw unreadable;
            }
        }

        private void parse(long number, Block block, NQuadsLineParser lineParser) throws IOException {
            List<BadLine> badLines = new ArrayList<>();
            byte[] text = block.text();
            int lines = 0;
            for (int i = block.start(); i < block.end(); i++, lines++) {
                try {
                    i = lineParser.parse(text, i, sink);
                } catch (BadStatement e) {
                    badLines.add(new BadLine(lines, e.problem()));
                    i = problems.isLenient() ? NQuadsLineParser.lineEnd(text, i) : block.end() - 1;
                }
                if (text[i] == '\r' && text[i + 1] == '\n') {
                    i++;
                }
            }
            for (BadLine bad : badLines) {
                problems.report(name, firstLine(number) + bad.index(), bad.problem());
            }
            count(number, lines);
        }
    }
}
