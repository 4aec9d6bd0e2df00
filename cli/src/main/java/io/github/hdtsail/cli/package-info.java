/**
 * The {@code hdt} command. Nothing here is API.
 *
 * <p>A command extends {@code Subcommand} and is listed in {@code Main}. It opens its file through {@code InputFile},
 * and fails by throwing: {@code ErrorReporter} turns every exception into a message and an exit code.
 */
@NullMarked
package io.github.hdtsail.cli;

import org.jspecify.annotations.NullMarked;
