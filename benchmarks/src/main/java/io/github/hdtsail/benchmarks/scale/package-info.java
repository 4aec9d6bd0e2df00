/** A generator of graphs of any size, and how the costs of building, indexing and querying them grow. */
@NullMarked
package io.github.hdtsail.benchmarks.scale;

import org.jspecify.annotations.NullMarked;
