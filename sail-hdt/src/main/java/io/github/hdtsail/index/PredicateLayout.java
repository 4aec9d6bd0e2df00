package io.github.hdtsail.index;

import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/** How a new FoQ side file finds the triples of a predicate. A side file of either kind is used when it is there. */
@InternalUseOnly
public enum PredicateLayout {
    /** Elias-Fano lists of each predicate's positions: the faster one. */
    POSITION_LISTS,

    /** A wavelet matrix over the predicates, as in the HDT-FoQ paper. */
    WAVELET
}
