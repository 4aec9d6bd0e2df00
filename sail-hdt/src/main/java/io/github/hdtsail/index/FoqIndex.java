package io.github.hdtsail.index;

import io.github.hdtsail.format.BitmapTriples;
import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.succinct.BitVector;
import io.github.hdtsail.succinct.ByteReader;
import io.github.hdtsail.succinct.PackedInts;

/**
 * HDT-FoQ (Martínez-Prieto, Arias and Fernández, "Exchange and Consumption of Huge RDF Data", 2012): the file's own
 * triples for patterns with a subject, an OP-S index for those with an object, and a way into both by predicate.
 *
 * <p>Unlike the paper's, this OP-S index holds subjects and not positions, which makes it a {@link Trie} like the
 * file's. Subjects take fewer bits, and need no rank to be read. {@link FoqWriter} gives the layout.
 *
 * <p>Space: a little less than the file's triples take. Time: every count is a few selects, except for {@code S?O},
 * which like its cursor searches each pair of the subject.
 */
final class FoqIndex implements TripleIndex {
    private static final double LOOKUP_NANOS = 45;

    private final Trie bySubject;
    private final Trie byObject;
    private final PackedInts triplesByPredicate;

    FoqIndex(HDTFile file, ByteReader in) {
        bySubject = readSubjectTrie(file, in);
        Dictionary dictionary = file.dictionary();
        long size = file.triples().size();
        PackedInts subjects = PackedInts.read(in, size, dictionary.subjectCount());
        BitVector objectEnds = BitVector.read(in);
        BitVector pairEnds = BitVector.read(in);
        PackedInts predicates = PackedInts.read(in, objectEnds.size(), dictionary.predicateCount());
        byObject = new Trie(
                        false,
                        dictionary.objectIds(),
                        dictionary.subjectIds(),
                        objectEnds,
                        predicates,
                        pairEnds,
                        subjects,
                        Occurrences.read(in, predicates.size(), dictionary.predicateCount()))
                .checked(in);
        triplesByPredicate = PackedInts.read(in, dictionary.predicateCount() + 1, size);
    }

    static Trie readSubjectTrie(HDTFile file, ByteReader in) {
        BitmapTriples triples = file.triples();
        BitVector subjectEnds = new BitVector(triples.subjectEnds(), in);
        BitVector pairEnds = new BitVector(triples.pairEnds(), in);
        return new Trie(
                        true,
                        file.dictionary().subjectIds(),
                        file.dictionary().objectIds(),
                        subjectEnds,
                        triples.predicates(),
                        pairEnds,
                        triples.objects(),
                        Occurrences.read(
                                in, triples.pairCount(), file.dictionary().predicateCount()))
                .checked(in);
    }

    Trie bySubject() {
        return bySubject;
    }

    PredicateLayout predicateLayout() {
        return bySubject.byPredicate().layout();
    }

    @Override
    public long size() {
        return bySubject.leaves().size();
    }

    @Override
    public long count(long subject, long predicate, long object) {
        if (subject == ANY && object == ANY) {
            return predicate == ANY ? size() : triples(predicate);
        }
        if (subject != ANY && object != ANY) {
            return search(subject, predicate, object).skip(Long.MAX_VALUE);
        }
        Trie trie = subject != ANY ? bySubject : byObject;
        long node = subject != ANY ? subject : object;
        return predicate == ANY ? trie.count(node) : trie.count(node, predicate);
    }

    @Override
    public long triples(long predicate) {
        return predicate < 1 || predicate >= triplesByPredicate.size() ? 0 : triplesByPredicate.get(predicate);
    }

    @Override
    public long distinctSubjects(long predicate) {
        return bySubject.byPredicate().count(predicate);
    }

    @Override
    public long distinctObjects(long predicate) {
        return byObject.byPredicate().count(predicate);
    }

    @Override
    public double lookupCost(long predicate) {
        return LOOKUP_NANOS;
    }

    @Override
    public TripleCursor cursor(boolean subject, boolean predicate, boolean object, TripleOrder order) {
        requireOrder(subject, predicate, object, order);
        Trie trie = order == TripleOrder.OPS || order == TripleOrder.POS ? byObject : bySubject;
        if (!subject && !object) {
            return predicate ? new PredicateCursor(trie) : new SubtreeCursor(trie, false);
        }
        if (predicate) {
            return new LeafCursor(trie, subject && object);
        }
        return subject && object ? new LinkCursor(trie) : new SubtreeCursor(trie, true);
    }
}
