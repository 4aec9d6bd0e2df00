package io.github.hdtsail.benchmarks.access;

/** What JMH measures: the eight triple patterns, named by their constants, and two lookups. */
public enum Operation {
    SPO("SPO"),
    SP("SP?"),
    SO("S?O"),
    S("S??"),
    PO("?PO"),
    P("?P?"),
    O("??O"),
    ALL("???"),
    LOCATE("locate"),
    EXTRACT("extract");

    private final String label;

    Operation(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    boolean isPattern() {
        return this != LOCATE && this != EXTRACT;
    }

    /** Tells whether this pattern has a constant in a position. */
    boolean binds(Role role) {
        return switch (role) {
            case SUBJECT -> label.contains("S");
            case PREDICATE -> label.contains("P");
            case OBJECT -> label.contains("O");
        };
    }
}
