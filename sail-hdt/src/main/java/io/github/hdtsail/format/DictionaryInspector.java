package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decodes every term of a dictionary, to find damage and whatever would give one term two IDs or hide it. */
final class DictionaryInspector {
    private final Dictionary dictionary;
    private final ObjectSections objects;
    private boolean otherSpellings;
    private @Nullable Irregularity worst;

    private DictionaryInspector(Dictionary dictionary) {
        this.dictionary = dictionary;
        objects = dictionary.objects();
    }

    /** Returns the gravest irregularity, and throws {@link CorruptHDTException} on damage. */
    static Optional<Irregularity> inspect(Dictionary dictionary) {
        DictionaryInspector inspector = new DictionaryInspector(dictionary);
        inspector.scan();
        return Optional.ofNullable(inspector.worst);
    }

    private void scan() {
        merge(List.of(dictionary.predicates()));
        DictionarySection graphs = dictionary.graphs();
        if (graphs != null) {
            merge(List.of(graphs));
        }
        List<DictionarySection> whole = new ArrayList<>(List.of(dictionary.shared(), dictionary.subjects()));
        boolean suffixes = false;
        for (DictionarySection section : objects.sections()) {
            if (section.hasSuffix()) {
                suffixes = true;
                merge(List.of(section));
            } else {
                whole.add(section);
            }
        }
        merge(whole);
        // Looking terms up is safe only now that the sections are known to be whole and in order.
        for (DictionarySection section : objects.sections()) {
            if (section.hasSuffix() ? objects.sharesSuffix(section) : suffixes || otherSpellings) {
                findDoubles(section);
            }
        }
    }

    /** Merges sections that must be sorted and disjoint. */
    private void merge(List<DictionarySection> sections) {
        List<DictionarySection.Walk> walks = new ArrayList<>();
        for (DictionarySection section : sections) {
            DictionarySection.Walk walk = section.walk();
            if (walk.next()) {
                walks.add(walk);
            }
        }
        Bytes previous = null;
        while (!walks.isEmpty()) {
            DictionarySection.Walk least = walks.get(0);
            for (int i = 1; i < walks.size(); i++) {
                least = walks.get(i).string().compareTo(least.string()) < 0 ? walks.get(i) : least;
            }
            if (previous != null && previous.equals(least.string())) {
                report(least, "is stored twice", true);
            } else if (previous != null && previous.compareTo(least.string()) > 0) {
                // Today's writers sort literals before they cut the suffix off, which can change the order.
                report(least, "is out of order", !least.section().hasSuffix());
            }
            checkKind(least);
            previous = previous == null ? least.string().copy() : previous.set(least.string());
            if (!least.next()) {
                walks.remove(least);
            }
        }
    }

    private void checkKind(DictionarySection.Walk walk) {
        Bytes term = walk.term();
        String objection = roleOf(walk.section()).objection(term);
        if (objection != null) {
            throw walk.finding(objection);
        }
        if (!Utf8.isValid(term)) {
            report(walk, "is not valid UTF-8", true);
        }
        boolean literal = Terms.isLiteral(term);
        if (literal && !Terms.isWellFormedLiteral(term)) {
            report(walk, "is not a well-formed literal", true);
        } else if (!walk.section().hasSuffix()) {
            otherSpellings = otherSpellings || (literal && !Terms.hasCommonSpelling(term));
        } else if (!literal || Terms.closingQuote(term) + 1 != walk.string().length()) {
            report(walk, "does not belong in its section", true);
        }
    }

    private TermRole roleOf(DictionarySection section) {
        if (section.equals(dictionary.predicates())) {
            return TermRole.PREDICATE;
        }
        boolean resources = section.equals(dictionary.shared())
                || section.equals(dictionary.subjects())
                || section.equals(dictionary.graphs());
        return resources ? TermRole.RESOURCE : TermRole.OBJECT;
    }

    private void findDoubles(DictionarySection section) {
        DictionarySection.Walk walk = section.walk();
        while (worst == null && walk.next()) {
            Bytes term = walk.term();
            if (!Terms.isLiteral(term)) {
                continue;
            }
            if (objects.locateSuffixed(term, section) >= 0) {
                report(walk, "is also stored in another section", false);
            } else if (!Terms.hasCommonSpelling(term) && objects.locateOtherSpelling(term) >= 0) {
                report(walk, "is also stored in another spelling", false);
            }
        }
    }

    private void report(DictionarySection.Walk walk, String problem, boolean breaksFormat) {
        if (worst == null || (breaksFormat && !worst.breaksFormat())) {
            worst = new Irregularity(walk.finding(problem), breaksFormat);
        }
    }
}
