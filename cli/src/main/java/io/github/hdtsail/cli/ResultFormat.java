package io.github.hdtsail.cli;

import java.util.Locale;

/** The values of {@code --format}. */
enum ResultFormat {
    TABLE,
    CSV,
    TSV,
    JSON,
    XML,
    TURTLE,
    NTRIPLES;

    /** Whether the format holds statements, and so cannot hold the answer to SELECT or ASK. */
    boolean isRdf() {
        return this == TURTLE || this == NTRIPLES;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
