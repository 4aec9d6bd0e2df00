/** The command behind {@code benchmarks/run}. Each subcommand has a package of its own. */
@NullMarked
package io.github.hdtsail.benchmarks;

import org.jspecify.annotations.NullMarked;
