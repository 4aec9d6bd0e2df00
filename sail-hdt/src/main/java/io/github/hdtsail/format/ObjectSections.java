package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The terms that are only objects, numbered from 0 across any number of sections: one in the standard layout, and one
 * for each datatype or language in others.
 *
 * <p>Heap: an entry a section. Extracting adds a binary search over the sections, and locating a hash lookup.
 */
final class ObjectSections {
    private final DictionarySection[] sections;

    /** The index of each section's first term, and then the number of terms. */
    private final long[] starts;

    /** The sections that store whole terms. */
    private final int[] whole;

    /** The other sections, by {@linkplain Terms#normalSuffix normal suffix}. Two spellings make two sections. */
    private final Map<Bytes, List<Integer>> bySuffix = new HashMap<>();

    ObjectSections(List<DictionarySection> list) {
        sections = list.toArray(new DictionarySection[0]);
        starts = new long[sections.length + 1];
        int[] unsuffixed = new int[sections.length];
        int count = 0;
        for (int i = 0; i < sections.length; i++) {
            starts[i + 1] = starts[i] + sections[i].size();
            if (sections[i].hasSuffix()) {
                bySuffix.computeIfAbsent(normalSuffix(sections[i]), suffix -> new ArrayList<>())
                        .add(i);
            } else {
                unsuffixed[count++] = i;
            }
        }
        whole = Arrays.copyOf(unsuffixed, count);
    }

    private static Bytes normalSuffix(DictionarySection section) {
        return Terms.normalSuffix(Bytes.of("\"\"").append(section.suffix()));
    }

    List<DictionarySection> sections() {
        return List.of(sections);
    }

    long size() {
        return starts[sections.length];
    }

    void extract(long index, Bytes target) {
        int low = 0;
        int high = sections.length;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (starts[middle] <= index) {
                low = middle;
            } else {
                high = middle;
            }
        }
        sections[low].extract(index - starts[low], target);
    }

    /** Returns the index of a term that is stored whole and spelt just so, or a negative number. */
    long locateWhole(Bytes term) {
        for (int section : whole) {
            long index = sections[section].strings().locate(term);
            if (index >= 0) {
                return starts[section] + index;
            }
        }
        return Dictionary.ABSENT;
    }

    /** Returns the index of a literal, however it is spelt, or a negative number. */
    long locateLiteral(Bytes literal) {
        long index = locateSuffixed(literal, null);
        if (index < 0) {
            index = locateWhole(literal);
        }
        return index >= 0 ? index : locateOtherSpelling(literal);
    }

    /** Tells whether another section has the same datatype or language as this one, which has a suffix. */
    boolean sharesSuffix(DictionarySection section) {
        return bySuffix.getOrDefault(normalSuffix(section), List.of()).size() > 1;
    }

    /** Returns the index of a literal in a section with a suffix, other than the skipped one, or a negative number. */
    long locateSuffixed(Bytes literal, @Nullable DictionarySection skipped) {
        if (bySuffix.isEmpty()) {
            return Dictionary.ABSENT;
        }
        for (int section : bySuffix.getOrDefault(Terms.normalSuffix(literal), List.of())) {
            if (!sections[section].equals(skipped)) {
                long index = sections[section].strings().locate(Terms.quotedText(literal));
                if (index >= 0) {
                    return starts[section] + index;
                }
            }
        }
        return Dictionary.ABSENT;
    }

    /** Returns the index of the same literal, stored whole in another spelling, or a negative number. */
    long locateOtherSpelling(Bytes literal) {
        for (int section : whole) {
            long index = sections[section].locateOtherSpelling(literal);
            if (index >= 0) {
                return starts[section] + index;
            }
        }
        return Dictionary.ABSENT;
    }
}
