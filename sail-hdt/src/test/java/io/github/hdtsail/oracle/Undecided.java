package io.github.hdtsail.oracle;

/** The reference has no one answer: the specification allows several, or working it out would take too long. */
final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Undecided(String reason) {
        super(reason, null, false, false);
    }
}
