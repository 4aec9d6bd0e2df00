package io.github.hdtsail.benchmarks.scale;

import static io.github.hdtsail.benchmarks.harness.MarkdownTable.number;
import static io.github.hdtsail.benchmarks.harness.MarkdownTable.target;
import static io.github.hdtsail.benchmarks.harness.MarkdownTable.times;

import io.github.hdtsail.benchmarks.harness.MarkdownTable;
import java.util.List;
import java.util.Locale;

/** The tables of {@link ScaleCommand}. */
final class ScaleReport {
    private static final double LINEAR_TARGET = 1.5;
    private static final int CONSTANT_TARGET = 2;

    private ScaleReport() {}

    static MarkdownTable files(List<Trial> trials) {
        MarkdownTable table = new MarkdownTable("Triples", "N-Triples, MB", "HDT file, MB", "Side index, MB");
        for (Trial trial : trials) {
            table.row(count(trial), fileSize(trial, ".nt"), fileSize(trial, ".hdt"), fileSize(trial, ".hdt.foq"));
        }
        return table;
    }

    static MarkdownTable commands(Trial trial) {
        MarkdownTable table = new MarkdownTable(
                count(trial) + " triples",
                "Time, s",
                "Heap, MB",
                "Resident without files, MB",
                "Resident, MB",
                "Temporary disk, MB");
        trial.commands()
                .forEach((command, usage) -> table.row(
                        command,
                        number(usage.seconds()),
                        megabytes(usage.heap()),
                        megabytes(usage.anonymous()),
                        megabytes(usage.resident()),
                        megabytes(usage.temporary())));
        return table;
    }

    /** Compares two sizes. What the commands take on a tiny graph counts as their start-up. */
    static MarkdownTable growth(Trial tiny, Trial small, Trial large) {
        MarkdownTable table = new MarkdownTable(
                "Measure", count(small), count(large), "Ratio", "Start-up, s", "Ratio without it", "Target");
        double factor = (double) large.size() / (double) small.size();
        for (String command : List.of(Trial.BUILD, Trial.INDEX, Trial.VERIFY)) {
            if (large.commands().containsKey(command)) {
                double startUp = tiny.seconds(command);
                double ratio = large.seconds(command) / small.seconds(command) / factor;
                table.row(
                        command + ", ns a triple",
                        number(1e9 * small.seconds(command) / (double) small.size()),
                        number(1e9 * large.seconds(command) / (double) large.size()),
                        times(ratio),
                        number(startUp),
                        times((large.seconds(command) - startUp) / (small.seconds(command) - startUp) / factor),
                        target("at most " + LINEAR_TARGET + "×", ratio <= LINEAR_TARGET));
            }
        }
        if (large.commands().containsKey(Trial.ONE_QUERY)) {
            constant(Trial.ONE_QUERY + ", s", small.seconds(Trial.ONE_QUERY), large.seconds(Trial.ONE_QUERY), table);
        }
        for (String shape : large.lookups().names()) {
            constant(shape + ", µs", small.lookups().get(shape), large.lookups().get(shape), table);
        }
        return table;
    }

    static MarkdownTable lookups(Trial trial) {
        MarkdownTable table = new MarkdownTable("In a warm JVM", "µs");
        trial.lookups()
                .names()
                .forEach(shape -> table.row(shape, number(trial.lookups().get(shape))));
        return table;
    }

    private static void constant(String measure, double small, double large, MarkdownTable table) {
        String outcome = target("within " + CONSTANT_TARGET + "×", large <= CONSTANT_TARGET * small);
        table.row(measure, number(small), number(large), times(large / small), "", "", outcome);
    }

    private static String count(Trial trial) {
        return String.format(Locale.ROOT, "%,d", trial.size());
    }

    private static String fileSize(Trial trial, String extension) {
        return megabytes(trial.file(extension).toFile().length());
    }

    private static String megabytes(long bytes) {
        return bytes == 0 ? "" : number((double) bytes / 1e6);
    }
}
