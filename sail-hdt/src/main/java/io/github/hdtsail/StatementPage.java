package io.github.hdtsail;

import java.util.List;
import org.eclipse.rdf4j.model.Statement;

/**
 * A stretch of the matches of a pattern, from {@link HDTSail#getPage}.
 *
 * @param statements the matches on this page
 * @param total the exact number of matches on all pages
 */
public record StatementPage(List<Statement> statements, long total) {
    /** Copies the statements. */
    public StatementPage {
        statements = List.copyOf(statements);
    }
}
