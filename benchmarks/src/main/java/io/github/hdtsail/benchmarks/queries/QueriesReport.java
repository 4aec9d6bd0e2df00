package io.github.hdtsail.benchmarks.queries;

import static io.github.hdtsail.benchmarks.harness.MarkdownTable.number;
import static io.github.hdtsail.benchmarks.harness.MarkdownTable.target;
import static io.github.hdtsail.benchmarks.harness.MarkdownTable.times;

import io.github.hdtsail.benchmarks.harness.MarkdownTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The tables, from whatever results a work folder holds. What has not been measured stays blank. */
final class QueriesReport {
    private static final double MB = 1e6;
    private static final double SLOWEST_ALLOWED = 1.5;
    private static final String NONE = "";

    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Map<Engine, Results>> dataSets = new LinkedHashMap<>();
    private final Set<Engine> engines = EnumSet.noneOf(Engine.class);

    /** Adds the results that {@code work} holds for a data set's queries. */
    void add(Path work, String dataSet, List<Task> tasks) throws IOException {
        Map<Engine, Results> results = new EnumMap<>(Engine.class);
        for (Engine engine : Engine.values()) {
            results.put(engine, new Results(work, engine, dataSet));
        }
        dataSets.put(dataSet, results);
        for (Task task : tasks) {
            Map<Engine, Outcome> outcomes = new EnumMap<>(Engine.class);
            results.forEach((engine, own) -> own.outcome(task.name()).ifPresent(found -> outcomes.put(engine, found)));
            engines.addAll(outcomes.keySet());
            rows.add(new Row(dataSet, task, outcomes));
        }
    }

    List<Row> rows() {
        return rows;
    }

    /** Returns a line for each query that HDTSail failed or answered wrongly, or whose answer is unchecked. */
    List<String> problems() {
        List<String> problems = new ArrayList<>();
        for (Row row : rows) {
            if (!row.has(Engine.HDTSAIL)) {
                continue;
            }
            Outcome ours = row.outcome(Engine.HDTSAIL);
            if (!ours.finished()) {
                problems.add(row.label() + ": " + ours.failure());
            } else if (row.rightAnswer() == null) {
                problems.add(row.label() + ": unchecked, for want of MemoryStore's answer");
            } else if (row.isWrong(Engine.HDTSAIL)) {
                problems.add(row.label() + ": " + ours.answer() + ", not " + row.rightAnswer());
            }
        }
        return problems;
    }

    String markdown() {
        return """
                ### Targets

                %s
                ### Geometric means, ms

                %s
                ### Start and memory

                %s
                ### Each query, ms

                "failed" is an error or the time limit; \\* marks an answer that differs from the right one.

                %s""".formatted(targets(), means(), processes(), queries());
    }

    private MarkdownTable targets() {
        MarkdownTable table = new MarkdownTable("Queries", "Beside", "Ratio", "Where every peer finishes", "Target");
        addTarget(table, Group.BASIC, Engine.MEMORYSTORE, 2);
        addTarget(table, Group.OTHER, Engine.MEMORYSTORE, 15);
        engines.stream().filter(peer -> peer != Engine.HDTSAIL).forEach(peer -> addTarget(table, Group.ALL, peer, 1));
        addTarget(table, Group.OWN, Engine.MEMORYSTORE, 5);
        addWorstQuery(table);
        return table;
    }

    private void addTarget(MarkdownTable table, Group group, Engine peer, int factor) {
        List<Row> all = group.of(rows);
        List<Row> finished = group.finishedOf(rows);
        ratio(all, peer)
                .ifPresent(ratio -> table.row(
                        counted(group, all),
                        peer.toString(),
                        times(ratio),
                        ratio(finished, peer)
                                .map(fair -> counted(times(fair), finished))
                                .orElse(NONE),
                        target(factor == 1 ? "ahead" : factor + "×", ratio >= factor)));
    }

    private static Optional<Double> ratio(List<Row> rows, Engine peer) {
        return Group.mean(rows, Engine.HDTSAIL)
                .flatMap(ours -> Group.mean(rows, peer).map(theirs -> theirs / ours));
    }

    private void addWorstQuery(MarkdownTable table) {
        List<Row> worstFirst = Group.ALL.of(rows).stream()
                .filter(row -> row.overBestJavaPeer().isPresent())
                .sorted(Comparator.comparingDouble(QueriesReport::slowness).reversed())
                .toList();
        if (!worstFirst.isEmpty()) {
            Row worst = worstFirst.get(0);
            long over = worstFirst.stream()
                    .filter(row -> slowness(row) > SLOWEST_ALLOWED)
                    .count();
            table.row(
                    "The worst of " + worstFirst.size() + ", " + worst.label(),
                    "the best Java peer",
                    times(1 / slowness(worst)),
                    NONE,
                    target("at most 1.5× its time", over == 0) + (over == 0 ? NONE : " on " + over));
        }
    }

    private static double slowness(Row row) {
        return row.overBestJavaPeer().orElseThrow();
    }

    private MarkdownTable means() {
        MarkdownTable table = new MarkdownTable(cells("Queries", Engine::toString));
        for (Group group : Group.values()) {
            List<Row> all = group.of(rows);
            List<Row> finished = group.finishedOf(rows);
            if (!all.isEmpty()) {
                table.row(cells(counted(group, all), engine -> format(Group.mean(all, engine))));
            }
            if (finished.size() < all.size()) {
                String label = counted("Of these, finished by every peer", finished);
                table.row(cells(label, engine -> format(Group.mean(finished, engine))));
            }
        }
        return table;
    }

    private MarkdownTable processes() {
        MarkdownTable table = new MarkdownTable(cells("Measure", Engine::toString));
        dataSets.forEach((name, results) -> {
            table.row(figures(name + ": first answer, first start, s", results, Results.FIRST_START_SECONDS, 1));
            table.row(figures(name + ": first answer, later start, s", results, Results.LATER_START_SECONDS, 1));
            table.row(figures(name + ": peak resident memory, MB", results, Results.PEAK_BYTES, MB));
        });
        return table;
    }

    private String[] figures(String label, Map<Engine, Results> results, String figure, double unit) {
        return cells(
                label,
                engine -> format(Objects.requireNonNull(results.get(engine))
                        .figure(figure)
                        .map(value -> value / unit)));
    }

    private MarkdownTable queries() {
        MarkdownTable table = new MarkdownTable(cells("Query", Engine::toString, "Ratio to the best Java peer"));
        for (Row row : rows) {
            String ratio =
                    row.overBestJavaPeer().map(slowness -> times(1 / slowness)).orElse(NONE);
            if (!row.outcomes().isEmpty()) {
                table.row(cells(row.label(), engine -> cell(row, engine), ratio));
            }
        }
        return table;
    }

    private static String cell(Row row, Engine engine) {
        if (!row.finished(engine)) {
            return row.has(engine) ? "failed" : NONE;
        }
        return number(row.outcome(engine).millis()) + (row.isWrong(engine) ? " \\*" : NONE);
    }

    private String[] cells(String first, Function<Engine, String> ofEngine, String... last) {
        List<String> cells = new ArrayList<>(List.of(first));
        engines.forEach(engine -> cells.add(ofEngine.apply(engine)));
        cells.addAll(List.of(last));
        return cells.toArray(String[]::new);
    }

    private static String counted(Object label, List<Row> rows) {
        return label + " (" + rows.size() + ")";
    }

    private static String format(Optional<Double> value) {
        return value.map(MarkdownTable::number).orElse(NONE);
    }
}
