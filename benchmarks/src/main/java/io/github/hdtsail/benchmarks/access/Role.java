package io.github.hdtsail.benchmarks.access;

/** A position in a triple. */
enum Role {
    SUBJECT,
    PREDICATE,
    OBJECT
}
