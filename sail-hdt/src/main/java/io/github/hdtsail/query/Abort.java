package io.github.hdtsail.query;

import org.eclipse.rdf4j.query.QueryEvaluationException;

/**
 * Carries the end of a query through RDF4J's operators. COALESCE, FILTER and ORDER BY would swallow a
 * {@link QueryEvaluationException}, and go on to a wrong answer.
 */
final class Abort extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final QueryEvaluationException reason;

    Abort(QueryEvaluationException reason) {
        super(reason.getMessage(), reason, false, false);
        this.reason = reason;
    }

    static Abort pastLimit(String message) {
        return new Abort(new QueryLimitException(message));
    }
}
