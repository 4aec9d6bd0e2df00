package io.github.hdtsail.benchmarks.scale;

import static java.io.OutputStream.nullOutputStream;

import io.github.hdtsail.benchmarks.harness.ChildJvm;
import io.github.hdtsail.benchmarks.harness.Figures;
import io.github.hdtsail.benchmarks.scale.SyntheticGraph.Triple;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The steps of the benchmark on one graph, and what they took. A wrong answer is an exception. */
final class Trial {
    static final String BUILD = "`build`";
    static final String INDEX = "`index`";
    static final String VERIFY = "`verify`";
    static final String ONE_QUERY = "`query`: one subject";

    private static final Pattern VARIABLE = Pattern.compile("\\?\\w+");

    enum Step {
        BUILD,
        INDEX,
        VERIFY,
        QUERY,
        LOOKUPS,
        DUMP,
        K2
    }

    private final SyntheticGraph graph;
    private final GraphOptions options;
    private final String heapFlag;
    private final Path folder;
    private final String name;
    private final Path hdt;
    private final Map<String, Usage> commands = new LinkedHashMap<>();
    private final Figures lookups = new Figures();

    /** Keeps the graph's files in a folder, where a later trial finds them. */
    Trial(long size, GraphOptions options, String heapFlag, Path folder) {
        this.options = options;
        this.heapFlag = heapFlag;
        this.folder = folder.toAbsolutePath();
        graph = options.graph(size);
        name = "synthetic-" + size + "-" + options.seed + "-" + options.stretch;
        hdt = file(".hdt");
    }

    long size() {
        return graph.size();
    }

    /** Returns what each command took, in the order in which they ran. */
    Map<String, Usage> commands() {
        return commands;
    }

    double seconds(String command) {
        return Objects.requireNonNull(commands.get(command), command).seconds();
    }

    /** Returns the figures of {@link LookupProbe}. */
    Figures lookups() {
        return lookups;
    }

    Path file(String extension) {
        return folder.resolve(name + extension);
    }

    Trial run(Set<Step> steps) throws IOException, InterruptedException {
        for (Step step : Step.values()) {
            if (steps.contains(step)) {
                run(step);
            }
        }
        return this;
    }

    private void run(Step step) throws IOException, InterruptedException {
        switch (step) {
            case BUILD -> build();
            case INDEX -> measure(INDEX, nullOutputStream(), "index", "--force", hdt);
            case VERIFY -> measure(VERIFY, nullOutputStream(), "verify", hdt);
            case QUERY -> query();
            case LOOKUPS ->
                lookups.putAll(ChildJvm.HDTSAIL
                        .with(heapFlag)
                        .main(LookupProbe.class.getName(), hdt, graph.size(), options.seed, options.stretch)
                        .figures());
            case DUMP -> dump();
            case K2 -> k2();
        }
    }

    private void build() throws IOException, InterruptedException {
        Path input = file(".nt");
        if (!Files.exists(input)) {
            GenerateCommand.write(graph, input);
        }
        try (InputStream in = Files.newInputStream(input)) {
            in.transferTo(nullOutputStream()); // Warms the page cache.
        }
        measure(BUILD, nullOutputStream(), "build", input, "--base", "http://example.org/", "--tmp", folder, "-o", hdt);
    }

    private void query() throws IOException, InterruptedException {
        Census census = new Census(graph);
        Lookups sample = new Lookups(graph, 1);
        ask(ONE_QUERY, sample.bySubject().get(0), "foq");
        ask("`query`: counts by predicate", census.countsByPredicate(), "foq");
        ask("`query`: large join", census.largeJoin(), "foq");

        Triple last = census.lastText();
        System.err.printf("The last long literal lies behind about %,d bytes of others%n", census.textBytes());
        ask("`query`: last long literal", sample.byLiteral(last), "foq");
        String literal = graph.spelling().of(last.object());
        LineDigest.Value found = LineDigest.of(List.of(literal));
        String end = literal.substring(literal.length() - 25, literal.length() - 1);
        check(
                "`terms --prefix`",
                found,
                "terms",
                hdt,
                "--prefix",
                graph.spelling().start(last.object()));
        check("`terms --contains`", found, "terms", hdt, "--contains", end);
    }

    private void dump() throws IOException, InterruptedException {
        LineDigest all = new LineDigest();
        graph.write(all);
        check("`dump`", all.value(), "dump", hdt);
    }

    private void k2() throws IOException, InterruptedException {
        measure("`index --kind k2`", nullOutputStream(), "index", "--kind", "k2", "--force", hdt);
        ask(ONE_QUERY + ", k²", new Lookups(graph, 1).bySubject().get(0), "k2");
        ask("`query`: counts by predicate, k²", new Census(graph).countsByPredicate(), "k2");
    }

    private void ask(String title, Question question, String index) throws IOException, InterruptedException {
        String projection = question.sparql().substring(0, question.sparql().indexOf('{'));
        List<String> lines = new ArrayList<>(question.rows());
        lines.add(VARIABLE.matcher(projection)
                .results()
                .map(variable -> variable.group())
                .collect(Collectors.joining("\t")));
        Path query = Files.writeString(file(".rq"), question.sparql());
        check(title, LineDigest.of(lines), "query", hdt, "--index", index, "--format", "tsv", "--file", query);
    }

    private void check(String title, LineDigest.Value expected, Object... arguments)
            throws IOException, InterruptedException {
        LineDigest output = new LineDigest();
        measure(title, output, arguments);
        if (!output.value().equals(expected)) {
            throw new IllegalStateException(
                    "hdt " + List.of(arguments) + " printed " + output.value() + ", not " + expected);
        }
    }

    private void measure(String title, OutputStream output, Object... arguments)
            throws IOException, InterruptedException {
        Usage usage = Usage.of(heapFlag, output, arguments);
        System.err.printf("%,d triples, %s: %s%n", graph.size(), title, usage);
        commands.put(title, usage);
    }
}
