package io.github.hdtsail.benchmarks.queries;

import io.github.hdtsail.benchmarks.workload.Answer;

/**
 * What came of one query on one engine.
 *
 * @param millis the time of a run, or the limit after a failure
 * @param answer the answer that every run gave
 * @param failure one line on what went wrong, or empty
 */
record Outcome(double millis, Answer answer, String failure) {
    static final String HEADING = "ms\trows\tdigest\tfailure";
    static final double LIMIT_MILLIS = Endpoint.LIMIT_SECONDS * 1000.0;

    static Outcome failed(String why) {
        String line = why.lines().findFirst().orElse("failed").replace('\t', ' ');
        return new Outcome(LIMIT_MILLIS, Answer.EMPTY, line);
    }

    /** The inverse of {@link #toTsv}. */
    static Outcome parse(String tsv) {
        String[] cells = tsv.split("\t", -1);
        if (cells.length != 4) {
            throw new IllegalArgumentException("expected ms, rows, digest and failure");
        }
        Answer answer = new Answer(Long.parseLong(cells[1]), Long.parseLong(cells[2]));
        return new Outcome(Double.parseDouble(cells[0]), answer, cells[3]);
    }

    boolean finished() {
        return failure.isEmpty();
    }

    String toTsv() {
        return millis + "\t" + answer.rows() + "\t" + answer.digest() + "\t" + failure;
    }
}
