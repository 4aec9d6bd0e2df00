package io.github.hdtsail.benchmarks.queries;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** One engine's results on one data set, kept as two TSV files. A new result replaces the old one of its name. */
final class Results {
    static final String FIRST_START_SECONDS = "first start, s";
    static final String LATER_START_SECONDS = "later start, s";
    static final String PEAK_BYTES = "peak resident bytes";

    private final Path outcomesFile;
    private final Path figuresFile;
    private final Map<String, Outcome> outcomes = new TreeMap<>();
    private final Map<String, Double> figures = new TreeMap<>();

    /** Reads what earlier runs left under {@code work}, if anything. */
    Results(Path work, Engine engine, String dataSet) throws IOException {
        Path folder = work.resolve("results").resolve(engine.toString());
        outcomesFile = folder.resolve(dataSet + ".tsv");
        figuresFile = folder.resolve(dataSet + "-process.tsv");
        read(outcomesFile, outcomes, Outcome::parse);
        read(figuresFile, figures, Double::valueOf);
    }

    Optional<Outcome> outcome(String query) {
        return Optional.ofNullable(outcomes.get(query));
    }

    Optional<Double> figure(String name) {
        return Optional.ofNullable(figures.get(name));
    }

    void put(String query, Outcome outcome) throws IOException {
        outcomes.put(query, outcome);
        write(outcomesFile, "query\t" + Outcome.HEADING, outcomes, Outcome::toTsv);
    }

    void put(String figure, double value) throws IOException {
        figures.put(figure, value);
        write(figuresFile, "figure\tvalue", figures, String::valueOf);
    }

    private static <T> void read(Path file, Map<String, T> into, Function<String, T> parser) throws IOException {
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
        for (int i = 1; i < lines.size(); i++) {
            if (lines.get(i).isBlank()) {
                continue;
            }
            String[] cells = lines.get(i).split("\t", 2);
            try {
                into.put(cells[0], parser.apply(cells.length == 2 ? cells[1] : ""));
            } catch (IllegalArgumentException e) {
                throw new IOException(file + ", line " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
    }

    private static <T> void write(Path file, String heading, Map<String, T> rows, Function<T, String> format)
            throws IOException {
        List<String> lines = new ArrayList<>(List.of(heading));
        rows.forEach((name, value) -> lines.add(name + "\t" + format.apply(value)));
        Files.createDirectories(file.getParent());
        Path partial = Files.write(file.resolveSibling(file.getFileName() + ".partial"), lines);
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
