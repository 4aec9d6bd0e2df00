package io.github.hdtsail.format;

import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/**
 * Something about an undamaged file that keeps it from being searched in place. Its statements can still be listed, so
 * it is queried through a rewritten copy.
 *
 * @param finding what was found, and where
 * @param breaksFormat whether the format forbids it, as it does a misordered section but not an unused term
 */
@InternalUseOnly
public record Irregularity(CorruptHDTException finding, boolean breaksFormat) {}
