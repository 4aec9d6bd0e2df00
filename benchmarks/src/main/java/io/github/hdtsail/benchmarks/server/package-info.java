/** {@code hdt serve} over HTTP: its requests a second beside Virtuoso's, and a soak among runaway queries. */
@NullMarked
package io.github.hdtsail.benchmarks.server;

import org.jspecify.annotations.NullMarked;
