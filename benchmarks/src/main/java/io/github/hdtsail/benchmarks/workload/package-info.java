/** Data sets with their queries and right answers, for benchmarks and tests alike. */
@NullMarked
package io.github.hdtsail.benchmarks.workload;

import org.jspecify.annotations.NullMarked;
