/**
 * A read-only RDF4J Sail over an HDT file. Start at {@link io.github.hdtsail.HDTSail}.
 *
 * <p>The packages below this one work on numeric IDs. This one turns RDF4J's values into IDs on the
 * way in, and IDs into values on the way out.
 */
@NullMarked
package io.github.hdtsail;

import org.jspecify.annotations.NullMarked;
