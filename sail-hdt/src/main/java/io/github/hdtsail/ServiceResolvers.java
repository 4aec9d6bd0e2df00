package io.github.hdtsail;

import org.eclipse.rdf4j.query.algebra.evaluation.federation.FederatedServiceResolver;
import org.eclipse.rdf4j.repository.sparql.federation.SPARQLServiceResolver;
import org.jspecify.annotations.Nullable;

/**
 * Chooses who answers a Sail's SERVICE clauses: the user's resolver, or else RDF4J's. The latter
 * brings an HTTP client, so it is not made until it is needed. Thread-safe.
 */
final class ServiceResolvers {
    private @Nullable FederatedServiceResolver given;
    private @Nullable SPARQLServiceResolver own;

    synchronized void set(@Nullable FederatedServiceResolver resolver) {
        given = resolver;
    }

    synchronized FederatedServiceResolver current() {
        if (given != null) {
            return given;
        }
        if (own == null) {
            own = new SPARQLServiceResolver();
        }
        return own;
    }

    /** Releases the resolver made here. One that the user gave is the user's to shut down. */
    synchronized void shutDown() {
        if (own != null) {
            own.shutDown();
            own = null;
        }
    }
}
