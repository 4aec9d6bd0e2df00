package io.github.hdtsail.cli.server;

import java.io.IOException;

/** Answers the requests for a path, on the calling thread. To refuse one, it throws a {@link Refusal}. */
interface Route {
    void answer(Exchange exchange) throws IOException;

    /** Tells whether POST is allowed, besides GET and HEAD. */
    default boolean takesPost() {
        return false;
    }
}
