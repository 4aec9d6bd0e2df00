/** Short programs to copy. Each takes the path of {@code solar-system.hdt}. */
@NullMarked
package io.github.hdtsail.examples;

import org.jspecify.annotations.NullMarked;
