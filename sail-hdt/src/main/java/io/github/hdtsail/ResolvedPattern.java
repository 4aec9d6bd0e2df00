package io.github.hdtsail;

import io.github.hdtsail.format.Dictionary;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * A statement pattern with the IDs of its terms. An open position has a null value and the ID
 * {@code ANY}; a term that the file lacks has the ID {@code ABSENT}.
 *
 * @param graphSet the ascending IDs of the graphs to search; empty for all, and null if the file
 *     holds none of those asked for
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and made for every row of a join
record ResolvedPattern(
        @Nullable Resource subject,
        @Nullable IRI predicate,
        @Nullable Value object,
        long subjectId,
        long predicateId,
        long objectId,
        long @Nullable [] graphSet) {

    /** Returns whether it is plain, without the index, that nothing matches. */
    boolean isHopeless() {
        return graphSet == null
                || subjectId == Dictionary.ABSENT
                || predicateId == Dictionary.ABSENT
                || objectId == Dictionary.ABSENT;
    }
}
