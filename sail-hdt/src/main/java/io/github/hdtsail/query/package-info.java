/**
 * Joins on IDs: the planner and the operators that answer SPARQL in column batches, and decode only the result.
 *
 * <p>A query goes from RDF4J's algebra ({@code Translator}) to a tree of {@code Node}s, from there ({@code Planner}) to
 * {@code Step}s, and each thread opens those as {@code Operator}s. Variables are <i>slots</i> from 0 to 62, and a set of
 * them is a {@code long} mask.
 *
 * <p>{@link io.github.hdtsail.query.QueryMemoryException} and {@link io.github.hdtsail.query.QueryLimitException} are
 * supported API. The rest is internal, and public only for the other packages of this project.
 */
@NullMarked
package io.github.hdtsail.query;

import org.jspecify.annotations.NullMarked;
