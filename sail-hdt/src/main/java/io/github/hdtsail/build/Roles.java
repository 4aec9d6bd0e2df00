package io.github.hdtsail.build;

import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/** The positions in which a term has been seen, as a set of bits. */
@InternalUseOnly
public final class Roles {
    public static final int SUBJECT = 1;
    public static final int OBJECT = 2;
    public static final int PREDICATE = 4;
    public static final int GRAPH = 8;

    static final int BITS = 4;
    static final int MASK = (1 << BITS) - 1;

    private Roles() {}

    /**
     * Returns the ID space of the roles: nodes, predicates or graphs. The same bytes in two spaces are two terms, and
     * terms sort by space first.
     */
    public static int space(int roles) {
        return roles >>> 2;
    }
}
