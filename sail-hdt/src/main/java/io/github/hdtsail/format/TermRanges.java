package io.github.hdtsail.format;

import io.github.hdtsail.format.TermSearch.Kind;
import io.github.hdtsail.format.TermSearch.Role;
import io.github.hdtsail.succinct.Bytes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds by binary search the stretches of a dictionary that can hold the matches of a {@link TermSearch}. */
final class TermRanges {
    private TermRanges() {}

    /** The terms of a section from one index up to another. The section's first term has the given ID. */
    record Range(DictionarySection section, long firstId, long from, long to) {
        long size() {
            return to - from;
        }

        Range part(long start, long end) {
            return new Range(section, firstId, start, end);
        }

        /** Returns the part that starts with some bytes, given that no term outside this range does. */
        Range startingWith(Bytes prefix) {
            // No UTF-8 text holds this byte, so it sorts after every continuation.
            Bytes beyond = prefix.copy().append(0xFF);
            return part(section.strings().lowerBound(prefix), section.strings().lowerBound(beyond));
        }
    }

    /** Returns ranges that are not empty and do not overlap, in the order of {@link TermScanner}'s IDs. */
    static List<Range> of(Dictionary dictionary, TermSearch search, String prefix) {
        List<Range> ranges = new ArrayList<>();
        for (Range section : sections(dictionary, search)) {
            if (prefix.isEmpty() && search.kind != Kind.LITERAL) {
                Range literals = section.startingWith(Bytes.of("\""));
                ranges.add(section.part(0, literals.from));
                if (search.kind == Kind.ANY) {
                    ranges.add(literals);
                }
                ranges.add(section.part(literals.to, section.to));
            } else if (prefix.startsWith("\"")) {
                // The text of a malformed literal includes its opening quote.
                ranges.add(section.startingWith(Bytes.of("\"")));
            } else {
                if (search.kind != Kind.IRI) {
                    addSpellings(section, "\"" + prefix, search.ignoresCase, ranges);
                }
                if (search.kind != Kind.LITERAL) {
                    addSpellings(section, prefix, search.ignoresCase, ranges);
                }
            }
        }
        ranges.removeIf(range -> range.size() <= 0);
        ranges.sort(Comparator.comparingLong(range -> range.firstId + range.from));
        return ranges;
    }

    /** Follows a prefix a character at a time, in each spelling that the section has. */
    private static void addSpellings(Range section, String prefix, boolean ignoresCase, List<Range> ranges) {
        List<String> spellings = List.of(ignoresCase ? "" : prefix);
        for (int i = 0; ignoresCase && i < prefix.length(); i = prefix.offsetByCodePoints(i, 1)) {
            List<String> longer = new ArrayList<>();
            for (String spelling : spellings) {
                for (int variant : CaseFolding.variants(prefix.codePointAt(i))) {
                    String candidate = spelling + Character.toString(variant);
                    if (section.startingWith(Bytes.of(candidate)).size() > 0) {
                        longer.add(candidate);
                    }
                }
            }
            spellings = longer;
        }
        for (String spelling : spellings) {
            ranges.add(section.startingWith(Bytes.of(spelling)));
        }
    }

    private static List<Range> sections(Dictionary dictionary, TermSearch search) {
        Role role = search.role;
        List<Range> sections = new ArrayList<>();
        if (role != Role.PREDICATE) {
            sections.add(whole(dictionary.shared(), 1));
        }
        if (role == null || role == Role.SUBJECT) {
            sections.add(whole(dictionary.subjects(), dictionary.sharedCount() + 1));
        }
        if (role == null || role == Role.OBJECT) {
            long firstId = dictionary.subjectCount() + 1;
            for (DictionarySection objects : dictionary.objects().sections()) {
                sections.add(whole(objects, firstId));
                firstId += objects.size();
            }
        }
        if (role == null || role == Role.PREDICATE) {
            sections.add(whole(dictionary.predicates(), dictionary.nodeCount() + 1));
        }
        DictionarySection graphs = dictionary.graphs();
        if (role == null && graphs != null) {
            sections.add(whole(graphs, dictionary.nodeCount() + dictionary.predicateCount() + 1));
        }
        return sections;
    }

    private static Range whole(DictionarySection section, long firstId) {
        return new Range(section, firstId, 0, section.size());
    }
}
