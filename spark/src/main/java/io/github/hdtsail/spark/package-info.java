/**
 * Builds HDT files on Spark. Only the command line of {@code Main} is supported; nothing here is API.
 *
 * <p>{@code DistributedBuild} lists the steps. Whatever is shuffled in order is a byte array whose unsigned order is the
 * wanted one, and starts with its shard; see {@code Keys}. A build without shards has the one shard 0.
 */
@NullMarked
package io.github.hdtsail.spark;

import org.jspecify.annotations.NullMarked;
