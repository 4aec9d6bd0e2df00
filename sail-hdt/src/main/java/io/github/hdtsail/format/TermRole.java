package io.github.hdtsail.format;

import io.github.hdtsail.succinct.Bytes;
import org.jspecify.annotations.Nullable;

/** Where a section's terms stand in statements, which decides the kinds of term that it may hold. */
enum TermRole {
    /** A subject or the name of a graph. */
    RESOURCE,
    PREDICATE,
    OBJECT;

    /** Returns why RDF does not allow the term in this role, or null if it does. */
    @Nullable
    String objection(Bytes term) {
        if (this != OBJECT && Terms.isLiteral(term)) {
            return "is a literal, which RDF allows only as an object";
        }
        return this == PREDICATE && Terms.isBlank(term)
                ? "is a blank node, which RDF does not allow as a predicate"
                : null;
    }
}
