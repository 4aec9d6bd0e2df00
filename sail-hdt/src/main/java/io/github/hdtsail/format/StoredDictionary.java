package io.github.hdtsail.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sections of a dictionary in any layout, as {@link DictionaryReader} finds them.
 *
 * @param objects the sections of terms that are only objects, in the order of their IDs
 * @param graphs the names of graphs, or null if the layout has none
 * @param objectsFollowSubjects whether the IDs of those objects start after the last subject's ({@code mapping=0})
 */
record StoredDictionary(
        TermList shared,
        TermList subjects,
        TermList predicates,
        List<TermList> objects,
        @Nullable TermList graphs,
        boolean objectsFollowSubjects) {

    long subjectCount() {
        return shared.size() + subjects.size();
    }

    long nodeCount() {
        long count = subjectCount();
        for (TermList section : objects) {
            count += section.size();
        }
        return count;
    }

    long graphCount() {
        return graphs == null ? 0 : graphs.size();
    }

    /** Returns how the triples number objects. */
    RoleIds objectIds() {
        long gap = objectsFollowSubjects ? 0 : subjects.size();
        return new RoleIds(shared.size(), gap, nodeCount() - gap);
    }

    /** Returns the dictionary for searching, or null if it can only be read in order. */
    @Nullable
    Dictionary searchable() {
        List<DictionarySection> objectSections = new ArrayList<>();
        for (TermList section : objects) {
            if (!(section instanceof DictionarySection frontCoded)) {
                return null;
            }
            objectSections.add(frontCoded);
        }
        if (!objectsFollowSubjects
                && shared instanceof DictionarySection sharedSection
                && subjects instanceof DictionarySection subjectSection
                && predicates instanceof DictionarySection predicateSection
                && (graphs == null || graphs instanceof DictionarySection)) {
            ObjectSections all = new ObjectSections(objectSections);
            return new Dictionary(sharedSection, subjectSection, predicateSection, all, (DictionarySection) graphs);
        }
        return null;
    }
}
