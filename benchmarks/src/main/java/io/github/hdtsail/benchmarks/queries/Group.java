package io.github.hdtsail.benchmarks.queries;

import io.github.hdtsail.benchmarks.harness.Timing;
import java.util.List;
import java.util.Optional;

/** The sets of queries over which means are taken. */
enum Group {
    BASIC("WatDiv's basic queries"),
    OTHER("The workloads' other queries"),
    ALL("All the workloads' queries"),
    OWN("Public-endpoint queries");

    private final String label;

    Group(String label) {
        this.label = label;
    }

    List<Row> of(List<Row> rows) {
        return rows.stream().filter(row -> holds(row.task())).toList();
    }

    /** Leaves out the queries that a peer fails, as counting those at the limit flatters HDTSail. */
    List<Row> finishedOf(List<Row> rows) {
        return of(rows).stream().filter(Row::everyPeerFinished).toList();
    }

    private boolean holds(Task task) {
        return switch (this) {
            case BASIC -> task.isBasic();
            case OTHER -> !task.isBasic() && !task.isOwn();
            case ALL -> !task.isOwn();
            case OWN -> task.isOwn();
        };
    }

    /** Returns an engine's geometric mean in milliseconds, if there are rows and it has run them all. */
    static Optional<Double> mean(List<Row> rows, Engine engine) {
        if (rows.isEmpty() || !rows.stream().allMatch(row -> row.has(engine))) {
            return Optional.empty();
        }
        return Optional.of(Timing.geometricMean(
                rows.stream().map(row -> row.millis(engine)).toList()));
    }

    @Override
    public String toString() {
        return label;
    }
}
