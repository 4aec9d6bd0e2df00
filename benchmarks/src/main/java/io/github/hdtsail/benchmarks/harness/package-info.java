/** What all benchmarks share: options, scratch space, child JVMs, timing and tables. */
@NullMarked
package io.github.hdtsail.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
