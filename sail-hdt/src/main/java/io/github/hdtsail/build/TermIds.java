package io.github.hdtsail.build;

import io.github.hdtsail.format.DictionaryWriter;
import io.github.hdtsail.format.ProgressListener;
import io.github.hdtsail.format.Terms;
import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.FrontCodedStrings;
import io.github.hdtsail.succinct.ScratchArray;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Merges the runs of terms into the dictionary, and keeps off the heap which of the file's IDs each slot has got. The
 * size of the shared section is known only at the end, so a slot holds its term's place in its section, above a bit
 * that says whether that section is numbered after the shared one.
 */
final class TermIds implements AutoCloseable {
    private static final int REPORT_MASK = (1 << 16) - 1;

    private final DictionaryWriter dictionary;
    private final ScratchArray places;
    private final TagSpellings spellings = new TagSpellings();
    private long sharedCount;
    private long defaultGraph;

    TermIds(DictionaryWriter dictionary, long slotCount, Path directory) throws IOException {
        this.dictionary = dictionary;
        places = new ScratchArray(directory, slotCount, 2 * slotCount + 3);
    }

    /** Gives the default graph its entry, the empty string, before the named graphs get theirs. */
    void addDefaultGraph() throws IOException {
        dictionary.graphs().add(new Bytes());
        defaultGraph = 1;
    }

    /** Merges the runs. If all blank nodes are of one scope, that is given, and they get their own labels back. */
    void merge(List<TermRun> runs, @Nullable BlankNodeScope onlyScope, ProgressListener progress) throws IOException {
        MergeHeap<TermRun> heap = new MergeHeap<>(runs);
        Bytes term = new Bytes();
        Bytes unscoped = new Bytes();
        long[] slots = new long[1];
        for (long done = 0; !heap.isEmpty(); ) {
            heap.top().copyTerm(term);
            int roles = heap.top().roles();
            int count = 0;
            do {
                slots = count < slots.length ? slots : Arrays.copyOf(slots, 2 * count);
                slots[count++] = heap.top().slot();
                roles |= heap.top().roles();
                heap.advance();
                if ((done++ & REPORT_MASK) == 0) {
                    progress.progress("merging terms", done, places.length());
                }
            } while (!heap.isEmpty()
                    && Roles.space(heap.top().roles()) == Roles.space(roles)
                    && heap.top().hasTerm(term));
            long place = add(onlyScope == null ? term : onlyScope.remove(term, unscoped), roles);
            for (int i = 0; i < count; i++) {
                places.set(slots[i], place);
            }
        }
        sharedCount = dictionary.shared().size();
        progress.progress("merging terms", places.length(), places.length());
    }

    private long add(Bytes term, int roles) throws IOException {
        FrontCodedStrings.Writer section =
                switch (roles) {
                    case Roles.SUBJECT -> dictionary.subjects();
                    case Roles.OBJECT -> dictionary.objects();
                    case Roles.PREDICATE -> dictionary.predicates();
                    case Roles.GRAPH -> dictionary.graphs();
                    default -> dictionary.shared();
                };
        long place = section.size() + 1;
        if (roles == Roles.OBJECT && Terms.isLiteral(term)) {
            place = spellings.resolve(term, place);
        }
        if (place > section.size()) {
            section.add(term);
        }
        return place << 1 | (roles == Roles.SUBJECT || roles == Roles.OBJECT ? 1 : 0);
    }

    /** Returns the file's ID for the term in a slot. */
    long get(long slot) {
        long place = places.get(slot);
        return (place >>> 1) + (sharedCount & -(place & 1));
    }

    /** Returns the ID of the default graph, or 0 if the dictionary has no entry for it. */
    long defaultGraph() {
        return defaultGraph;
    }

    @Override
    public void close() {
        places.close();
    }
}
