package io.github.hdtsail.cli.server;

import org.eclipse.jetty.http.HttpStatus;

/** A request that will not be answered, with a status and a message that is fit for the client. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final boolean temporary;

    Refusal(int status, String message) {
        this(status, message, false);
    }

    private Refusal(int status, String message, boolean temporary) {
        super(message, null, false, false);
        this.status = status;
        this.temporary = temporary;
    }

    static Refusal badRequest(String message) {
        return new Refusal(HttpStatus.BAD_REQUEST_400, message);
    }

    /** The same request may well succeed in a moment. */
    static Refusal busy(String message) {
        return new Refusal(HttpStatus.SERVICE_UNAVAILABLE_503, message, true);
    }

    int status() {
        return status;
    }

    boolean isTemporary() {
        return temporary;
    }
}
