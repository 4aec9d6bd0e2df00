package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import io.github.hdtsail.succinct.FrontCodedStrings;
import io.github.hdtsail.succinct.MalformedBytesException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decodes every term of a dictionary, to find damage and whatever would give one term two IDs or hide it. */
final class DictionaryInspector {
    private final Dictionary dictionary;
    private @Nullable Irregularity worst;

    private DictionaryInspector(Dictionary dictionary) {
        this.dictionary = dictionary;
    }

    /** Returns the gravest irregularity, and throws {@link CorruptHDTException} on damage. */
    static Optional<Irregularity> inspect(Dictionary dictionary) {
        DictionaryInspector inspector = new DictionaryInspector(dictionary);
        inspector.scan();
        return Optional.ofNullable(inspector.worst);
    }

    private void scan() {
        merge(List.of(dictionary.predicates()));
        boolean otherSpellings = merge(List.of(dictionary.shared(), dictionary.subjects(), dictionary.objects()));
        // Looking spellings up is safe only now that the sections are known to be whole and in order.
        if (otherSpellings && worst == null) {
            findDoubleSpellings(dictionary.objects());
        }
    }

    /** Merges sections that must be sorted and disjoint, and tells whether they have uncommonly spelt literals. */
    private boolean merge(List<DictionarySection> sections) {
        List<Walk> walks = new ArrayList<>();
        for (DictionarySection section : sections) {
            Walk walk = new Walk(section);
            if (walk.next()) {
                walks.add(walk);
            }
        }
        Bytes previous = null;
        boolean otherSpellings = false;
        while (!walks.isEmpty()) {
            Walk least = walks.get(0);
            for (int i = 1; i < walks.size(); i++) {
                least = walks.get(i).term().compareTo(least.term()) < 0 ? walks.get(i) : least;
            }
            if (previous != null && previous.compareTo(least.term()) >= 0) {
                report(least, previous.equals(least.term()) ? "is stored twice" : "is out of order", true);
            }
            checkKind(least);
            otherSpellings =
                    otherSpellings || (Terms.isLiteral(least.term()) && !Terms.hasCommonSpelling(least.term()));
            previous = previous == null ? least.term().copy() : previous.set(least.term());
            if (!least.next()) {
                walks.remove(least);
            }
        }
        return otherSpellings;
    }

    private void checkKind(Walk walk) {
        Bytes term = walk.term();
        if (Terms.isBlank(term) && walk.section.equals(dictionary.predicates())) {
            throw walk.finding("is a blank node, which RDF does not allow as a predicate");
        }
        if (Terms.isLiteral(term) && !walk.holdsObjectsOnly) {
            throw walk.finding("is a literal, which RDF allows only as an object");
        }
        if (Terms.isLiteral(term) && !Terms.isWellFormedLiteral(term)) {
            throw walk.finding("is not a well-formed literal");
        }
    }

    private void findDoubleSpellings(DictionarySection section) {
        Walk walk = new Walk(section);
        while (worst == null && walk.next()) {
            Bytes term = walk.term();
            if (Terms.isLiteral(term) && !Terms.hasCommonSpelling(term) && section.locateOtherSpelling(term) >= 0) {
                report(walk, "is also stored in another spelling", false);
            }
        }
    }

    private void report(Walk walk, String problem, boolean breaksFormat) {
        if (worst == null) {
            worst = new Irregularity(walk.finding(problem), breaksFormat);
        }
    }

    /** A cursor that checks that each term lies within the section's text, after the one before. */
    private final class Walk {
        private final DictionarySection section;
        private final boolean holdsObjectsOnly;
        private final FrontCodedStrings.Cursor cursor;
        private long offset;

        Walk(DictionarySection section) {
            this.section = section;
            holdsObjectsOnly = section.equals(dictionary.objects());
            cursor = section.strings().cursor(0);
        }

        boolean next() {
            offset = cursor.textOffset();
            try {
                if (!cursor.next()) {
                    return false;
                }
            } catch (MalformedBytesException | IndexOutOfBoundsException e) {
                throw section.text().corrupt(offset, "the term after " + (cursor.index() + 1) + " cannot be decoded");
            }
            if (cursor.textOffset() <= offset
                    || cursor.textOffset() > section.text().bytes().size()) {
                throw finding("lies outside its block");
            }
            return true;
        }

        Bytes term() {
            return cursor.current();
        }

        CorruptHDTException finding(String problem) {
            return section.text()
                    .corrupt(offset, "term " + (cursor.index() + 1) + ", " + Terms.printable(term()) + ", " + problem);
        }
    }
}
