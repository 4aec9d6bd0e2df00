/** Triple patterns on IDs, dictionary lookups, indexing and start-up, beside hdt-java. */
@NullMarked
package io.github.hdtsail.benchmarks.access;

import org.jspecify.annotations.NullMarked;
