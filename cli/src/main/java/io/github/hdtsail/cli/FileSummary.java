package io.github.hdtsail.cli;

import io.github.hdtsail.format.Dictionary;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.index.GraphIndex;
import io.github.hdtsail.index.HDTStore;
import io.github.hdtsail.index.TripleIndex;
import io.github.hdtsail.succinct.Bytes;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/** What {@code hdt info} reports. The counts come from the binary parts, since headers are often wrong. */
record FileSummary(
        String name,
        long bytes,
        String dictionaryFormat,
        String triplesFormat,
        long triples,
        long statements,
        long namedGraphs,
        long subjects,
        long predicates,
        long objects,
        long shared,
        List<HDTFile.Part> parts,
        String indexPath,
        long indexBytes,
        List<PredicateUse> topPredicates) {

    record PredicateUse(String iri, long triples, long subjects, long objects) {}

    /** Takes the layout from the user's file, since the store may search a rewritten copy. */
    static FileSummary of(String name, HDTFile file, HDTStore store, int top) {
        return store.read(() -> {
            Dictionary dictionary = store.dictionary();
            GraphIndex graphs = store.graphs();
            return new FileSummary(
                    name,
                    file.size(),
                    file.dictionaryFormat(),
                    file.triplesFormat() + (file.triplesOrder().equals("SPO") ? "" : " (" + file.triplesOrder() + ")"),
                    store.index().size(),
                    graphs == null ? store.index().size() : graphs.size(),
                    graphs == null ? 0 : graphs.namedGraphCount(),
                    dictionary.subjectCount(),
                    dictionary.predicateCount(),
                    dictionary.objectCount(),
                    dictionary.sharedCount(),
                    file.parts(),
                    store.indexPath().toString(),
                    store.indexSize(),
                    topPredicates(dictionary, store.index(), top));
        });
    }

    private static List<PredicateUse> topPredicates(Dictionary dictionary, TripleIndex index, int top) {
        return LongStream.rangeClosed(1, dictionary.predicateCount())
                .boxed()
                .sorted(Comparator.comparingLong(id -> -index.triples(id)))
                .limit(top)
                .map(id -> {
                    Bytes iri = new Bytes();
                    dictionary.extractPredicate(id, iri);
                    return new PredicateUse(
                            iri.toString(), index.triples(id), index.distinctSubjects(id), index.distinctObjects(id));
                })
                .toList();
    }

    /** Returns what {@code size} bytes come to for each triple, to two decimals; 0 if there are no triples. */
    double bitsPerTriple(long size) {
        return triples == 0 ? 0 : Math.round(100.0 * Byte.SIZE * size / triples) / 100.0;
    }
}
