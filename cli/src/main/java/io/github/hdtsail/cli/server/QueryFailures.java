package io.github.hdtsail.cli.server;

import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.query.QueryLimitException;
import io.github.hdtsail.query.QueryMemoryException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.rdf4j.http.client.SPARQLProtocolSession;
import org.eclipse.rdf4j.query.MalformedQueryException;
import org.eclipse.rdf4j.query.QueryEvaluationException;

/** Tells the failures of a query that are the client's business from those that are not. */
final class QueryFailures {
    private QueryFailures() {}

    /** Returns what to tell the client, or nothing if the fault is the server's. RDF4J wraps causes several times. */
    static Optional<Refusal> explain(Throwable failure) {
        if (failure instanceof MalformedQueryException) {
            return Optional.of(Refusal.badRequest(String.valueOf(failure.getMessage())));
        }
        Refusal general = null;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage());
            if (cause instanceof Refusal refusal) {
                return Optional.of(refusal);
            } else if (cause instanceof QueryMemoryException) {
                return Optional.of(
                        new Refusal(HttpStatus.SERVICE_UNAVAILABLE_503, "The query was stopped at its memory limit."));
            } else if (cause instanceof QueryLimitException) {
                return Optional.of(Refusal.badRequest(message));
            } else if (cause instanceof StackOverflowError) {
                return Optional.of(Refusal.badRequest("The query is nested too deeply."));
            } else if (cause instanceof PatternSyntaxException syntax) {
                return Optional.of(
                        Refusal.badRequest("A regular expression is malformed: " + syntax.getDescription() + "."));
            } else if (isFromRemoteEndpoint(cause)) {
                return Optional.of(
                        new Refusal(HttpStatus.BAD_GATEWAY_502, "An endpoint that SERVICE calls has failed."));
            } else if (cause instanceof HDTException || cause instanceof Error) {
                return Optional.empty();
            } else if (cause instanceof QueryEvaluationException && cause.getCause() == null) {
                // RDF4J's own words about the query, as for an unknown function.
                general = Refusal.badRequest("The query cannot be evaluated: " + message);
            }
        }
        return Optional.ofNullable(general);
    }

    /** RDF4J has no exception type for this. */
    private static boolean isFromRemoteEndpoint(Throwable failure) {
        return Arrays.stream(failure.getStackTrace())
                .anyMatch(frame -> frame.getClassName().startsWith(SPARQLProtocolSession.class.getPackageName()));
    }
}
