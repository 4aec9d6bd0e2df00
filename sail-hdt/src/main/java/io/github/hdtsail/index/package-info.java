/**
 * Triple patterns on IDs: the {@link io.github.hdtsail.index.TripleIndex}, the side files that hold it, and {@link
 * io.github.hdtsail.index.HDTStore}, which opens an HDT file together with its index.
 *
 * <p>{@link io.github.hdtsail.index.IndexKind} is supported API. The rest is internal, and
 * public only for the other packages of this project.
 */
@NullMarked
package io.github.hdtsail.index;

import org.jspecify.annotations.NullMarked;
