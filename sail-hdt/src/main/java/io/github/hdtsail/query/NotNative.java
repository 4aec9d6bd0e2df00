package io.github.hdtsail.query;

/** Says that a part of a query is left to RDF4J. It never leaves this package. */
final class NotNative extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotNative() {
        super(null, null, false, false);
    }
}
