/** Short programs to copy. The first argument is the path of {@code solar-system.hdt}, unless one says otherwise. */
@NullMarked
package io.github.hdtsail.examples;

import org.jspecify.annotations.NullMarked;
