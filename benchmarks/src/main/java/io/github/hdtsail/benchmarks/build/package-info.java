/** Building and dumping HDT files beside hdt-java, and the sizes of one data set in several forms. */
@NullMarked
package io.github.hdtsail.benchmarks.build;

import org.jspecify.annotations.NullMarked;
