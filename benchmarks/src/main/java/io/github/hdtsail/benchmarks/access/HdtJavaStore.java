package io.github.hdtsail.benchmarks.access;

import java.io.IOException;
import java.nio.file.Path;
import org.rdfhdt.hdt.dictionary.Dictionary;
import org.rdfhdt.hdt.enums.TripleComponentRole;
import org.rdfhdt.hdt.hdt.HDT;
import org.rdfhdt.hdt.hdt.HDTManager;
import org.rdfhdt.hdt.triples.IteratorTripleID;
import org.rdfhdt.hdt.triples.TripleID;
import org.rdfhdt.hdt.triples.Triples;

/** hdt-java through its public API: mapped, with its index, in its default settings. */
final class HdtJavaStore implements Store {
    private final HDT hdt;
    private final Dictionary dictionary;

    HdtJavaStore(Path file) throws IOException {
        hdt = HDTManager.mapIndexedHDT(file);
        dictionary = hdt.getDictionary();
    }

    @Override
    public long locate(String term, Role role) {
        return dictionary.stringToId(term, convert(role));
    }

    @Override
    public String extract(long id, Role role) {
        return dictionary.idToString(id, convert(role)).toString();
    }

    private static TripleComponentRole convert(Role role) {
        return switch (role) {
            case SUBJECT -> TripleComponentRole.SUBJECT;
            case PREDICATE -> TripleComponentRole.PREDICATE;
            case OBJECT -> TripleComponentRole.OBJECT;
        };
    }

    @Override
    public Matcher matcher(Operation pattern) {
        Triples triples = hdt.getTriples();
        return (subject, predicate, object, tally) -> {
            IteratorTripleID matches = triples.search(new TripleID(subject, predicate, object));
            long results = 0;
            long checksum = 0;
            while (matches.hasNext()) {
                TripleID triple = matches.next();
                checksum += triple.getSubject() + triple.getPredicate() + triple.getObject();
                results++;
            }
            tally.results += results;
            tally.checksum += checksum;
        };
    }

    @Override
    public void close() throws IOException {
        hdt.close();
    }
}
