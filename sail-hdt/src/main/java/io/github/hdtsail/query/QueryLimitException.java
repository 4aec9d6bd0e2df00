package io.github.hdtsail.query;

import org.eclipse.rdf4j.query.QueryEvaluationException;
import org.jspecify.annotations.Nullable;

/** A query is nested too deeply, or computes too large a value. Neither waiting nor a larger heap would help it. */
public final class QueryLimitException extends QueryEvaluationException {
    private static final long serialVersionUID = 1L;

    QueryLimitException(String message) {
        this(message, null);
    }

    QueryLimitException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
