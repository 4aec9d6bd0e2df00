package io.github.hdtsail.spark;

import java.io.Serializable;

/** Into how many files the output is split, and into about how many tasks each shuffle. */
record Layout(int shards, int partitions) implements Serializable {}
