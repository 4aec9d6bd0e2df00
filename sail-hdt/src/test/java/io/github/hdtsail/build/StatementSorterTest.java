package io.github.hdtsail.build;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.format.ProgressListener;
import io.github.hdtsail.format.SimpleHDTWriter;
import io.github.hdtsail.succinct.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;

/** Statements are lists of stored terms; a fourth one is the graph. */
class StatementSorterTest {
    private static final String[] PIECES = {
        "a", "b", "é", "\uF4D1", "\uD85B\uDCE3", "1234567", "12345678", "x".repeat(200)
    };

    private Path file;

    @BeforeTry
    void createFile() throws IOException {
        file = Files.createTempFile("sorter", ".hdt");
    }

    @AfterTry
    void deleteFile() throws IOException {
        Files.delete(file);
    }

    @Property(tries = 60, seed = "11")
    void writesThePlainWritersBytesAtAnyBudget(
            @ForAll @IntRange(max = 400) int size,
            @ForAll @IntRange(min = 9, max = 22) int budgetBits,
            @ForAll @IntRange(min = 1, max = 4) int threads,
            @ForAll long seed)
            throws IOException {
        List<List<String>> triples = randomStatements(new Random(seed), size, false);
        SimpleHDTWriter.writeStored(triples, file);
        String header = HDTFile.readHeader(file).text();
        try (StatementSorter sorter = sorter(1L << budgetBits, threads)) {
            feed(sorter.newInput(), triples, threads);
            assertThat(bytes(sorter, header)).isEqualTo(Files.readAllBytes(file));
        }
    }

    @Property(tries = 60, seed = "12")
    void aFileLessSomeStatementsIsTheFileOfTheRest(
            @ForAll @IntRange(max = 200) int size, @ForAll boolean quads, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<List<String>> all = randomStatements(random, size, quads);
        List<List<String>> removed = randomStatements(random, 20, quads);
        all.stream().filter(statement -> random.nextBoolean()).forEach(removed::add);
        Set<List<String>> rest = new HashSet<>(all);
        removed.forEach(rest::remove);

        Files.write(file, build(all));
        byte[] actual;
        try (HDTFile source = HDTFile.open(file);
                StatementSorter sorter = sorter(8000, 2)) {
            feed(sorter.newRemoval(), removed, 2);
            sorter.newInput().add(source.statements());
            actual = bytes(sorter, "");
        }
        assertThat(actual).isEqualTo(build(rest));
        assertThat(list(actual)).containsExactlyInAnyOrderElementsOf(rest);
    }

    @Example
    void blankNodesOfDifferentInputsStayApart() throws IOException {
        try (StatementSorter sorter = sorter(1 << 20, 1)) {
            feed(sorter.newInput(), List.of(List.of("_:b", "e:p", "e:o"), List.of("e:x", "e:p", "e:y")), 1);
            feed(sorter.newInput(), List.of(List.of("_:b", "e:p", "e:o"), List.of("e:x", "e:p", "e:y")), 1);
            assertThat(list(bytes(sorter, "")))
                    .extracting(statement -> statement.get(0))
                    .containsExactlyInAnyOrder("_:i0_b", "_:i1_b", "e:x");
        }
    }

    @Example
    void tagsThatDifferInCaseAreOneTerm() throws IOException {
        List<List<String>> statements = new ArrayList<>();
        for (String object :
                List.of("\"a\"@en-gb", "\"a\"@EN-gb", "\"a\"@de", "\"a\"@b\"@DE", "\"a\"@b\"@de", "\"b\"@en-gb")) {
            statements.add(List.of("e:s", "e:p", object));
        }
        assertThat(list(build(statements)))
                .extracting(statement -> statement.get(2))
                .containsExactly("\"a\"@EN-gb", "\"a\"@b\"@DE", "\"a\"@de", "\"b\"@en-gb");
    }

    @Property(tries = 100, seed = "13")
    void idsOfAnyWidthSortAsNumbers(@ForAll @IntRange(min = 1, max = 62) int width, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        long[] maxima = random.longs(4, 1L << (width - 1), 1L << width)
                .map(max -> 1 + (max >> random.nextInt(9)))
                .toArray();
        List<long[]> expected = new ArrayList<>();
        List<long[]> actual = new ArrayList<>();
        try (StatementRuns runs = new StatementRuns(maxima, 100, ProgressListener.NONE)) {
            StatementRuns.Writer writer = runs.newWriter(100, 2000, file.getParent());
            for (int i = 0; i < 100; i++) {
                long[] ids = Arrays.stream(maxima)
                        .map(max -> random.nextBoolean() ? max : 1 + random.nextLong(max))
                        .toArray();
                writer.add(ids[0], ids[1], ids[2], ids[3], false);
                if (expected.stream().noneMatch(other -> Arrays.equals(other, ids))) {
                    expected.add(ids);
                }
            }
            writer.finish();
            runs.merge((s, p, o, g) -> actual.add(new long[] {s, p, o, g}));
        }
        expected.sort(Arrays::compare);
        assertThat(actual).containsExactlyElementsOf(expected);
    }

    private static List<List<String>> randomStatements(Random random, int size, boolean quads) {
        List<List<String>> statements = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            String object = random.nextBoolean() ? node(random) : "\"" + text(random) + "\"";
            List<String> statement = new ArrayList<>(List.of(node(random), "e:" + PIECES[random.nextInt(3)], object));
            if (quads && random.nextBoolean()) {
                statement.add(node(random));
            }
            statements.add(statement);
        }
        return statements;
    }

    private static String node(Random random) {
        return (random.nextInt(4) == 0 ? "_:" : "e:") + text(random);
    }

    private static String text(Random random) {
        StringBuilder text = new StringBuilder();
        random.ints(1 + random.nextInt(3), 0, PIECES.length).forEach(piece -> text.append(PIECES[piece]));
        return text.toString();
    }

    private StatementSorter sorter(long budget, int threads) {
        return new StatementSorter(file.getParent(), budget, threads, false, ProgressListener.NONE);
    }

    private static void feed(StatementSorter.Input input, Collection<List<String>> statements, int threads)
            throws IOException {
        for (List<String> terms : statements) {
            input.sink(Math.floorMod(terms.hashCode(), threads))
                    .add(
                            Bytes.of(terms.get(0)),
                            Bytes.of(terms.get(1)),
                            Bytes.of(terms.get(2)),
                            terms.size() > 3 ? Bytes.of(terms.get(3)) : null);
        }
    }

    private static byte[] bytes(StatementSorter sorter, String header) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        sorter.write(totals -> header, out);
        return out.toByteArray();
    }

    private byte[] build(Collection<List<String>> statements) throws IOException {
        try (StatementSorter sorter = sorter(1 << 24, 1)) {
            feed(sorter.newInput(), statements, 1);
            return bytes(sorter, "");
        }
    }

    private List<List<String>> list(byte[] content) throws IOException {
        Map<Long, String> terms = new HashMap<>();
        List<List<String>> statements = new ArrayList<>();
        try (HDTFile hdt = HDTFile.open(Files.write(file, content))) {
            hdt.statements().forEachTerm((number, term) -> terms.put(number, term.toString()));
            hdt.statements()
                    .forEachStatement((s, p, o, g) -> statements.add(
                            g == 0
                                    ? List.of(terms.get(s), terms.get(p), terms.get(o))
                                    : List.of(terms.get(s), terms.get(p), terms.get(o), terms.get(g))));
        }
        return statements;
    }
}
