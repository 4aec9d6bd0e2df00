/** The FoQ and k² indexes side by side: space, triple patterns and joins. */
@NullMarked
package io.github.hdtsail.benchmarks.indexes;

import org.jspecify.annotations.NullMarked;
