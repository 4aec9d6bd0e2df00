package io.github.hdtsail.benchmarks.scale;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that, with a size, choose a {@link SyntheticGraph}. */
final class GraphOptions {
    @Option(names = "--seed", description = "Another seed gives another graph of the same shape.")
    long seed = 1;

    @Option(names = "--stretch", paramLabel = "N", description = "Make the long literals N times as long.")
    int stretch = 1;

    SyntheticGraph graph(long size) {
        return new SyntheticGraph(size, seed, stretch);
    }

    /** Reads a count such as {@code 500}, {@code 20k}, {@code 10M} or {@code 1G}. */
    static final class Count implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            if (!text.matches("[1-9]\\d{0,10}|[1-9]\\d{0,7}k|[1-9]\\d{0,4}M|[1-9]\\d?G")) {
                throw new TypeConversionException("'" + text + "' is not a count such as 500, 20k, 10M or 1G");
            }
            return Long.valueOf(text.replace("G", "000M").replace("M", "000k").replace("k", "000"));
        }
    }
}
