/** Whole SPARQL queries, on HDTSail and on other stores. */
@NullMarked
package io.github.hdtsail.benchmarks.queries;

import org.jspecify.annotations.NullMarked;
