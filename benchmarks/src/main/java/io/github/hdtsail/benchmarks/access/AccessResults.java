package io.github.hdtsail.benchmarks.access;

import io.github.hdtsail.benchmarks.harness.Figures;
import java.util.EnumMap;
import java.util.Map;

/** All that was measured on one data set. */
final class AccessResults {
    static final String INDEX_BYTES = "index bytes";

    final String dataSet;

    /** The results of one pass, on which all engines agreed. */
    final Map<Operation, Long> resultCounts = new EnumMap<>(Operation.class);

    private final Map<Engine, Figures> figures = new EnumMap<>(Engine.class);

    AccessResults(String dataSet) {
        this.dataSet = dataSet;
    }

    /** Returns an engine's figures. Nanoseconds a result stand under the operation's name. */
    Figures of(Engine engine) {
        return figures.computeIfAbsent(engine, unused -> new Figures());
    }
}
