package io.github.hdtsail.benchmarks.indexes;

import static io.github.hdtsail.benchmarks.harness.MarkdownTable.number;
import static io.github.hdtsail.benchmarks.harness.MarkdownTable.times;

import io.github.hdtsail.benchmarks.harness.MarkdownTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The comparisons as Markdown. */
final class IndexesReport {
    private IndexesReport() {}

    static String markdown(List<Comparison> comparisons) {
        return targets(comparisons) + "\n" + races(comparisons);
    }

    private static MarkdownTable targets(List<Comparison> comparisons) {
        MarkdownTable table = new MarkdownTable(
                "Data set",
                "FoQ, bits a triple",
                "k², bits a triple",
                "Entropy bound",
                "Space, k² to FoQ",
                "Join time, k² to FoQ");
        for (Comparison each : comparisons) {
            boolean hasTargets = !each.name().equals(ManyPredicates.NAME);
            double space = each.k2Bits() / each.foqBits();
            double time = each.joinMean(Race::slowdown);
            table.row(
                    "`" + each.name() + "`",
                    number(each.foqBits()),
                    number(each.k2Bits()),
                    number(each.entropyBits()),
                    times(space) + (hasTargets ? MarkdownTable.target("; at most 0.5×", space <= 0.5) : ""),
                    times(time) + (hasTargets ? MarkdownTable.target("; within 5×", time <= 5) : ""));
        }
        return table;
    }

    private static MarkdownTable races(List<Comparison> comparisons) {
        List<String> headings = new ArrayList<>(List.of("µs a pattern or query"));
        comparisons.forEach(each -> headings.addAll(List.of("`" + each.name() + "`: cases × rows", "FoQ", "k²")));
        MarkdownTable table = new MarkdownTable(headings.toArray(String[]::new));
        for (String name : comparisons.stream()
                .flatMap(IndexesReport::all)
                .map(Race::name)
                .distinct()
                .toList()) {
            List<String> cells = new ArrayList<>(List.of(name));
            for (Comparison each : comparisons) {
                cells.addAll(all(each)
                        .filter(race -> race.name().equals(name))
                        .findFirst()
                        .map(IndexesReport::cells)
                        .orElse(List.of("", "", "")));
            }
            table.row(cells.toArray(String[]::new));
        }
        return table;
    }

    private static Stream<Race> all(Comparison comparison) {
        return Stream.concat(comparison.patterns().stream(), comparison.joins().stream());
    }

    private static List<String> cells(Race race) {
        return List.of(
                race.cases() + " × " + Math.round(race.rows()), number(race.foqMicros()), number(race.k2Micros()));
    }
}
