/** Queries, terms and results as text, for both the command line and the server. Internal. */
@NullMarked
package io.github.hdtsail.cli.text;

import org.jspecify.annotations.NullMarked;
