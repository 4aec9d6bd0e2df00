/** Rio's parser and writer for {@code RDFFormat.HDT}, which Rio finds by itself. */
@NullMarked
package io.github.hdtsail.rio;

import org.jspecify.annotations.NullMarked;
