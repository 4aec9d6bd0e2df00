/** The compressions beyond gzip, whose libraries stay out of the plugin. Nothing here is API. */
@NullMarked
package io.github.hdtsail.compressors;

import org.jspecify.annotations.NullMarked;
