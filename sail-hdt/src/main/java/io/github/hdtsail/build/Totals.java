package io.github.hdtsail.build;

import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * The counts of a file.
 *
 * @param statements a triple counts once for each graph that holds it
 * @param graphs the named graphs; if there are any, the file has the quad form
 */
@InternalUseOnly
public record Totals(
        long statements, long triples, long subjects, long predicates, long objects, long shared, long graphs) {}
