/**
 * Compact, immutable structures that are written once and then read straight from mapped bytes.
 *
 * <p>Write a structure to a {@link io.github.hdtsail.succinct.ByteSink}, map the file with {@link
 * io.github.hdtsail.succinct.MappedFile}, and hand a {@link io.github.hdtsail.succinct.ByteReader} to the structure's
 * {@code read}. Reading takes constant time and heap, offsets and counts are {@code long}, and every structure can be
 * shared between threads.
 *
 * <table>
 * <caption>Which structure to use</caption>
 * <tr><th>To hold</th><th>Use</th></tr>
 * <tr><td>integers below a known bound</td><td>{@link io.github.hdtsail.succinct.PackedInts}</td></tr>
 * <tr><td>ascending integers</td><td>{@link io.github.hdtsail.succinct.EliasFano}</td></tr>
 * <tr><td>bits, to be counted and found</td><td>{@link io.github.hdtsail.succinct.BitVector}</td></tr>
 * <tr><td>symbols, to be counted and found</td><td>{@link io.github.hdtsail.succinct.WaveletMatrix}</td></tr>
 * <tr><td>mostly small integers</td><td>{@link io.github.hdtsail.succinct.DirectCodes}</td></tr>
 * <tr><td>sparse bit matrices</td><td>{@link io.github.hdtsail.succinct.K2Trees}</td></tr>
 * <tr><td>sorted strings</td><td>{@link io.github.hdtsail.succinct.FrontCodedStrings}</td></tr>
 * </table>
 *
 * <p>{@code read} checks that a structure fits its source, not its content: checksum bytes that you do not trust.
 * Queries check their arguments with assertions only.
 */
@NullMarked
package io.github.hdtsail.succinct;

import org.jspecify.annotations.NullMarked;
