package io.github.hdtsail.query;

import org.eclipse.rdf4j.query.QueryEvaluationException;

/** A query's hash tables, groups, sorts or computed values need more memory than it may have. */
public final class QueryMemoryException extends QueryEvaluationException {
    private static final long serialVersionUID = 1L;

    QueryMemoryException(String message) {
        super(message);
    }
}
