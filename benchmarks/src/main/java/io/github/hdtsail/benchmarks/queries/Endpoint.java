package io.github.hdtsail.benchmarks.queries;

import io.github.hdtsail.benchmarks.workload.Answer;
import java.io.Closeable;
import java.io.IOException;

/** An open store that answers SELECT queries. */
interface Endpoint extends Closeable {
    /** The time that one run may take, and that a failure counts as. */
    int LIMIT_SECONDS = 30;

    /** Parses, plans and evaluates a query, and turns every value into text. Gives up at the limit if it can. */
    Answer answer(String query) throws IOException;
}
