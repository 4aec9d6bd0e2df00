package io.github.hdtsail.format;

import io.github.hdtsail.format.TermRanges.Range;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.FrontCodedStrings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link TermSearch}, and returns the ID of each match once, in ascending order. Nodes have their own IDs,
 * predicates are numbered on from the last node, and graphs from the last predicate.
 *
 * <p>It works in rounds that start small, so that the first matches come soon. A large round is shared among all cores,
 * and no thread reads the dictionary between calls. The heap holds one round's IDs. For one thread.
 */
@InternalUseOnly
public final class TermScanner {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int FIRST_ROUND = 256;
    private static final int SLICE = 2048;
    private static final int LARGEST_ROUND = 16 * SLICE * CORES;
    private static final int SAMPLES = 256;

    private final Dictionary dictionary;
    private final TermMatcher matcher;
    private final List<Range> ranges;
    private final boolean spansRoles;
    private int nextRange;
    private long doneInRange;
    private int roundSize = FIRST_ROUND;

    public TermScanner(Dictionary dictionary, TermSearch search) {
        this.dictionary = dictionary;
        matcher = new TermMatcher(search);
        ranges = TermRanges.of(dictionary, search, matcher.prefix());
        spansRoles = search.role == null;
    }

    /** Returns the number of terms that the whole search reads. */
    public long candidates() {
        return ranges.stream().mapToLong(Range::size).sum();
    }

    /** Estimates the number of stored bytes that the whole search reads. */
    public double candidateBytes() {
        double bytes = 0;
        for (Range range : ranges) {
            DictionarySection section = range.section();
            bytes += (double) section.text().bytes().size() * (double) range.size() / (double) section.size();
        }
        return bytes;
    }

    /** Estimates the number of matches from evenly spaced candidates. */
    public double estimateMatches() {
        if (!matcher.prefix().isEmpty()) {
            return (double) candidates();
        }
        long stride = candidates() / SAMPLES + 1;
        // A sample without a match does not prove that there is none.
        double hits = 0.5;
        long offset = 0;
        for (Range range : ranges) {
            for (; offset < range.size(); offset += stride) {
                hits += scan(range.part(range.from() + offset, range.from() + offset + 1)).length;
            }
            offset -= range.size();
        }
        return hits * (double) stride;
    }

    /** Returns the matches of the next round, which may be none; null at the end. */
    public long @Nullable [] next() {
        List<Range> slices = new ArrayList<>();
        long taken = 0;
        while (taken < roundSize && nextRange < ranges.size()) {
            Range range = ranges.get(nextRange);
            long from = range.from() + doneInRange;
            long size = Math.min(Math.min(SLICE, roundSize), range.to() - from);
            slices.add(range.part(from, from + size));
            taken += size;
            doneInRange += size;
            if (doneInRange == range.size()) {
                nextRange++;
                doneInRange = 0;
            }
        }
        roundSize = Math.min(LARGEST_ROUND, 4 * roundSize);
        return slices.isEmpty() ? null : scan(slices, (int) Math.min(CORES - 1, (taken - 1) / SLICE));
    }

    /** Replaces the content of {@code target} with the term that has one of this class's IDs. */
    public void extract(long id, Bytes target) {
        long predicate = id - dictionary.nodeCount();
        if (predicate <= 0) {
            dictionary.extractNode(id, target);
        } else if (predicate <= dictionary.predicateCount()) {
            dictionary.extractPredicate(predicate, target);
        } else {
            dictionary.extractGraph(predicate - dictionary.predicateCount(), target);
        }
    }

    private long[] scan(List<Range> slices, int helpers) {
        List<CompletableFuture<long[]>> results =
                slices.stream().map(slice -> new CompletableFuture<long[]>()).toList();
        AtomicInteger claimed = new AtomicInteger();
        Runnable work = () -> {
            for (int i = claimed.getAndIncrement(); i < slices.size(); i = claimed.getAndIncrement()) {
                try {
                    long[] matches;
                    try {
                        matches = scan(slices.get(i));
                    } finally {
                        ReadGuard.surfaceFault();
                    }
                    results.get(i).complete(matches);
                } catch (RuntimeException | Error e) {
                    results.get(i).completeExceptionally(e);
                }
            }
        };
        for (int i = 0; i < helpers; i++) {
            ForkJoinPool.commonPool().execute(work);
        }
        work.run();
        try {
            // Even after a failure every slice must end first, since the caller may then unmap the file.
            CompletableFuture.allOf(results.toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        return results.stream().flatMapToLong(ids -> Arrays.stream(ids.join())).toArray();
    }

    private long[] scan(Range slice) {
        DictionarySection section = slice.section();
        FrontCodedStrings.Cursor cursor = section.strings().cursor(slice.from());
        Bytes whole = new Bytes();
        Bytes scratch = new Bytes();
        LongStream.Builder matches = LongStream.builder();
        for (long id = slice.firstId() + slice.from(), end = id + slice.size(); id < end; id++) {
            cursor.next();
            Bytes term = section.hasSuffix() ? whole.set(cursor.current()).append(section.suffix()) : cursor.current();
            if (matcher.matches(term, scratch) && isFirstId(id, term)) {
                matches.add(id);
            }
        }
        return matches.build().toArray();
    }

    /** Tells whether no lower ID has the term. The default graph is no term at all. */
    private boolean isFirstId(long id, Bytes term) {
        long predicate = id - dictionary.nodeCount();
        if (predicate <= 0 || !spansRoles) {
            return true;
        }
        return dictionary.locateNode(term) == Dictionary.ABSENT
                && (predicate <= dictionary.predicateCount()
                        || (term.length() > 0 && dictionary.locatePredicate(term) == Dictionary.ABSENT));
    }
}
