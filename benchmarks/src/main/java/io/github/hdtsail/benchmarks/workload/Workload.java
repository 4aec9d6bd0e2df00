package io.github.hdtsail.benchmarks.workload;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tukaani.xz.XZInputStream;

/**
 * A data set with queries and their right answers. Its folder, {@code NAME}, is only read. It holds
 * {@code NAME.hdt.xz}, {@code queries/QUERY.rq}, and {@code expected.tsv} with a heading line and
 * the columns query, rows and digest.
 *
 * @param folder the workload's folder
 */
public record Workload(Path folder) {
    private static final String EXPECTED = "expected.tsv";

    /**
     * One query of a workload.
     *
     * @param name its file name without the extension
     * @param text a SPARQL SELECT query
     * @param expected its right answer
     */
    public record Query(String name, String text, Answer expected) {}

    /** Returns the workloads under {@code root} with the given names, or all if none is given. */
    public static List<Workload> find(Path root, List<String> names) throws IOException {
        List<Workload> all;
        try (Stream<Path> folders = Files.list(root)) {
            all = folders.filter(Workload::isWorkload)
                    .sorted()
                    .map(Workload::new)
                    .toList();
        }
        if (all.isEmpty()) {
            throw new IOException(root + ": no folder in it has an " + EXPECTED);
        }
        List<String> known = all.stream().map(Workload::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new IOException(root + ": no workload '" + name + "' among " + known);
            }
        }
        return all.stream()
                .filter(each -> names.isEmpty() || names.contains(each.name()))
                .toList();
    }

    private static boolean isWorkload(Path folder) {
        return Files.isRegularFile(folder.resolve(EXPECTED));
    }

    /** Returns the name of the data set. */
    public String name() {
        return folder.getFileName().toString();
    }

    /** Decompresses the data set into {@code directory} and returns the HDT file. */
    public Path unpack(Path directory) throws IOException {
        Path file = directory.resolve(name() + ".hdt");
        try (InputStream packed = Files.newInputStream(folder.resolve(name() + ".hdt.xz"));
                InputStream in = new XZInputStream(new BufferedInputStream(packed))) {
            Files.copy(in, file);
        }
        return file;
    }

    /** Reads the queries, in the order of {@code expected.tsv}. */
    public List<Query> queries() throws IOException {
        Path table = folder.resolve(EXPECTED);
        List<String> lines = Files.readAllLines(table);
        List<Query> queries = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.isEmpty()) {
                continue;
            }
            if (!line.matches("[^\t]+\t\\d{1,18}\t\\d{1,18}")) {
                throw new IOException(table + ", line " + (i + 1) + ": expected query, rows and digest");
            }
            String[] cells = line.split("\t", -1);
            String text = Files.readString(folder.resolve("queries").resolve(cells[0] + ".rq"));
            Answer answer = new Answer(Long.parseLong(cells[1]), Long.parseLong(cells[2]));
            queries.add(new Query(cells[0], text, answer));
        }
        return queries;
    }
}
