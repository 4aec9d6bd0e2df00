/**
 * The bytes of an HDT file, read and written: control blocks, header, dictionary and bitmap triples.
 *
 * <p>The exceptions and {@link io.github.hdtsail.format.ProgressListener} are supported API. The rest is internal, and
 * public only for the other packages of this project.
 */
@NullMarked
package io.github.hdtsail.format;

import org.jspecify.annotations.NullMarked;
