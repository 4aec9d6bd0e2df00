/**
 * Statements in, HDT file out, in bounded memory. Start at {@code HDTBuilder}.
 *
 * <p>Terms and statements are both sorted in runs that spill to temporary files, so one algorithm serves every size.
 *
 * <p>{@code HDTBuilder}, {@code HDTBuilderOptions} and {@code InvalidInputException} are supported API. The rest is
 * internal.
 */
@NullMarked
package io.github.hdtsail.build;

import org.jspecify.annotations.NullMarked;
