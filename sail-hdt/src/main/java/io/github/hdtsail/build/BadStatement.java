package io.github.hdtsail.build;

/** One line or statement cannot be stored. Its catcher knows the place, and whether to go on. */
final class BadStatement extends Exception {
    static final String NUL = "HDT cannot store the character NUL (U+0000)";
    static final String LONE_SURROGATE = "a lone surrogate (half of a UTF-16 pair) is not a character";
    static final String RDF_STAR = "HDT cannot store RDF-star's quoted triples";
    static final String NO_BASE = "a relative IRI needs a base IRI";

    private static final long serialVersionUID = 1L;

    private final String problem;

    BadStatement(String problem) {
        super(problem, null, false, /* writableStackTrace= */ false);
        this.problem = problem;
    }

    String problem() {
        return problem;
    }
}
