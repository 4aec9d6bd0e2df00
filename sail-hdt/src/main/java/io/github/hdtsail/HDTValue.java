package io.github.hdtsail;

import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * A fully decoded value that remembers its ID, so that it can go back into a search without a
 * dictionary lookup. Neither the ID nor its space takes part in equality or serialization.
 */
sealed interface HDTValue extends Value permits HDTIRI, HDTBNode, HDTLiteral {
    /**
     * Returns the token of the ID space in which {@link #id()} holds, or null if there is none. A
     * token is a bare object, so that a value keeps nothing of its store alive.
     */
    @Nullable
    Object space();

    long id();
}
