/**
 * The HTTP server of {@code hdt serve}. Internal. {@link io.github.hdtsail.cli.server.HdtServer} sets up Jetty, a {@code
 * Dispatcher} hands each request to the {@code Route} for its path, and routes read from one {@code Publication}.
 */
@NullMarked
package io.github.hdtsail.cli.server;

import org.jspecify.annotations.NullMarked;
