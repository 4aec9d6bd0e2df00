package io.github.hdtsail.spark;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.build.HDTBuilder;
import io.github.hdtsail.build.InvalidInputException;
import io.github.hdtsail.format.Compression;
import io.github.hdtsail.format.LayerFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.sail.SailConnection;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The job on two local cores. {@link HDTBuilder} is the oracle, byte for byte. */
class DistributedBuildTest {
    private static final int ATTEMPTS = 3;

    private static JavaSparkContext spark;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        spark = new JavaSparkContext(DistributedBuild.configure(MainTest.localConf())
                .setMaster("local[2," + ATTEMPTS + "]")
                .set("spark.hadoop.fs.flaky.impl", FlakyFileSystem.class.getName()));
    }

    @AfterAll
    static void stop() {
        spark.close();
    }

    @AfterEach
    void mendTheFileSystem() {
        FlakyFileSystem.failingAttempts = 0;
        FlakyFileSystem.refusedName = "";
    }

    private static DistributedBuild.Result build(
            Object output, int shards, boolean lenient, int partitions, Object... inputs) throws IOException {
        List<String> names = Stream.of(inputs).map(String::valueOf).toList();
        return new DistributedBuild(names, output.toString(), shards, lenient, partitions, LayerFormat.CHUNK_BITS)
                .run(spark);
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        try (OutputStream out = Compression.ofName(name).compress(Files.newOutputStream(file))) {
            out.write(text.getBytes(UTF_8));
        }
        return file;
    }

    private Path buildLocally(Path... inputs) {
        Path file = folder.resolve("expected.hdt");
        try (HDTBuilder builder = new HDTBuilder()) {
            Stream.of(inputs).forEach(builder::add);
            builder.write(file);
        }
        return file;
    }

    private void assertBuildsTheSameBytes(int partitions, Path... inputs) throws IOException {
        Path output = folder.resolve("out.hdt");
        build(output, 0, false, partitions, (Object[]) inputs);
        assertThat(output).hasSameBinaryContentAs(buildLocally(inputs));
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("."));
    }

    private Set<Statement> statements(Path file) {
        HDTSail sail = new HDTSail(file);
        sail.init();
        try (SailConnection connection = sail.getConnection();
                Stream<? extends Statement> all = connection.getStatements(null, null, null, false).stream()) {
            return all.collect(Collectors.toSet());
        } finally {
            sail.shutDown();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# only a comment"})
    void emptyInput(String text) throws IOException {
        assertBuildsTheSameBytes(2, write("in.nt", text));
    }

    @Test
    void morePartitionsThanTerms() throws IOException {
        assertBuildsTheSameBytes(12, write("in.nt", "<x:s> <x:p> <x:s> .\n<x:s> <x:p> \"o\" ."));
    }

    @ParameterizedTest
    @CsvSource({"1, 40, 7, in.nt", "2, 3000, 1, in.nt", "3, 3000, 9, in.nt", "4, 60, 5, in.nq", "5, 3000, 8, in.nq"})
    void randomStatementsBeyondAscii(long seed, int count, int partitions, String name) throws IOException {
        assertBuildsTheSameBytes(partitions, write(name, new RandomStatements(seed).lines(count, name.endsWith("q"))));
    }

    @Test
    void namedGraphsAlone() throws IOException {
        assertBuildsTheSameBytes(2, write("in.nq", "<x:s> <x:p> <x:o> <x:g> .\n<x:s> <x:p> <x:o> _:g .\n"));
    }

    @Test
    void layersOfSeveralChunks() throws IOException {
        Path input = write("in.nq", new RandomStatements(6).lines(500, true) + "<x:a> <x:p> <x:o> <x:zz> .");
        Path output = folder.resolve("out.hdt");
        new DistributedBuild(List.of(input.toString()), output.toString(), 0, false, 5, 16).run(spark);
        assertThat(statements(output)).isEqualTo(statements(buildLocally(input)));
    }

    @Test
    void severalFilesAsPeopleSaveThem() throws IOException {
        RandomStatements random = new RandomStatements(7);
        for (String name : List.of("a.NT.GZ", "b.nq.bz2", "sub folder/c.nt.xz", "d.nq.zst", "part-00000")) {
            write("dump/" + name, random.lines(40, name.contains("nq")));
        }
        write("dump/.hidden", "no RDF");
        Path utf16 = Files.writeString(folder.resolve("utf16.nt"), random.lines(200, false), UTF_16);
        assertBuildsTheSameBytes(
                4, folder.resolve("dump"), utf16, write("bom.nt", "\uFEFF" + random.lines(200, false)));
    }

    @Test
    void noTaskGetsAllUsesOfACommonTerm() throws Exception {
        int count = 200_000;
        int partitions = 8;
        Path input = write(
                "in.nt.gz",
                IntStream.range(0, count)
                        .mapToObj(
                                i -> (i % 2 == 0 ? "<x:s%d> <x:p%d> <x:common> .\n" : "<x:hub> <x:p%2$d> \"%1$d\" .\n")
                                        .formatted(i % 1000, i / 1000))
                        .collect(Collectors.joining()));
        Map<Integer, LongSummaryStatistics> recordsByStage = new ConcurrentHashMap<>();
        SparkListener listener = new SparkListener() {
            @Override
            public void onTaskEnd(SparkListenerTaskEnd task) {
                recordsByStage
                        .computeIfAbsent(task.stageId(), stage -> new LongSummaryStatistics())
                        .accept(task.taskMetrics().shuffleReadMetrics().recordsRead());
            }
        };
        spark.sc().addSparkListener(listener);
        assertBuildsTheSameBytes(partitions, input);
        spark.sc().listenerBus().waitUntilEmpty();
        spark.sc().removeSparkListener(listener);
        assertThat(recordsByStage.values())
                .anyMatch(stage -> stage.getSum() == count)
                .allMatch(stage -> stage.getMax() < 2 * count / partitions);
    }

    @Test
    void aBadLineIsNamedOrSkipped() throws IOException {
        String good = "<x:s> <x:p> <x:o> .\r\n";
        Path input = write("in.nt", good.repeat(70) + "<x:s> .\n" + good.repeat(20) + "<x:s> <x:p> oops .\n");
        Path output = folder.resolve("out.hdt");
        assertThatThrownBy(() -> build(output, 0, false, 7, input))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(input + ": line 71: expected a predicate");
        assertThat(folder.toFile().list()).containsExactly("in.nt");

        DistributedBuild.Result result = build(output, 0, true, 7, input);
        assertThat(result.skipped()).isEqualTo(2);
        assertThat(result.skippedLines().get(1)).startsWith(input + ": line 92: expected an object");
        assertThat(output).hasSameBinaryContentAs(buildLocally(write("good.nt", good)));
    }

    @Test
    void aCutArchiveIsNotSkipped() throws IOException {
        Path input = write("in.nt.gz", new RandomStatements(8).lines(100, false));
        Files.write(input, Arrays.copyOf(Files.readAllBytes(input), 200));
        assertThatThrownBy(() -> build(folder.resolve("out.hdt"), 0, true, 1, input))
                .hasMessage(input + ": the gzip archive is cut off");
    }

    @Test
    void retriedTasksChangeNothing() throws IOException {
        Path input = write("in.nq", new RandomStatements(9).lines(300, true));
        Path output = folder.resolve("out.hdt");
        FlakyFileSystem.FAILURES.set(0);
        FlakyFileSystem.failingAttempts = ATTEMPTS - 1;
        build("flaky:" + output, 0, false, 3, "flaky:" + input);
        assertThat(FlakyFileSystem.FAILURES)
                .as("in reading, and in three kinds of piece")
                .hasValueGreaterThan(18);
        assertThat(output).hasSameBinaryContentAs(buildLocally(input));
    }

    @Test
    void aFailedJobLeavesTheOlderOutput() throws IOException {
        Path input = write("in.nt", "<x:s> <x:p> <x:o> .");
        Path output = write("out.hdt", "older");
        FlakyFileSystem.failingAttempts = ATTEMPTS;
        assertThatThrownBy(() -> build("flaky:" + output, 0, false, 1, input)).hasMessageContaining("injected");
        assertThat(output).hasContent("older");

        FlakyFileSystem.failingAttempts = 0;
        FlakyFileSystem.refusedName = "out.void.ttl";
        Path shard = write("out-1.hdt", "older");
        assertThatThrownBy(() -> build("flaky:" + output, 2, false, 1, input)).hasMessageContaining("cannot rename");
        assertThat(shard).hasContent("older");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.nt", "out.hdt", "out-1.hdt");
    }

    @Test
    void aBuildWithFewerShardsLeavesNoneOfTheOlderOnes() throws IOException {
        Path input = write("in.nt", new RandomStatements(5).lines(50, false));
        Path output = folder.resolve("my data.hdt");
        build(output, 3, false, 1, input);
        write("my data-3.hdt", "not in the manifest");
        build(output, 1, false, 1, input);
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("in.nt", "my data.void.ttl", "my data-0.hdt", "my data-3.hdt");
    }

    @ParameterizedTest
    @CsvSource({"3, 400, false", "4, 400, true", "9, 3, true"})
    void shardsAreStandardFilesOfOneDataSet(int shards, int count, boolean quads) throws IOException {
        RandomStatements random = new RandomStatements(count);
        Path[] inputs = {write("a.nq", random.lines(count, quads)), write("b.nt", random.lines(count, false))};
        DistributedBuild.Result result = build(folder.resolve("my data.hdt"), shards, false, 3, (Object[]) inputs);
        Path manifest = folder.resolve("my data.void.ttl");
        assertThat(result.file()).isEqualTo(manifest.toString());
        Set<Statement> expected = statements(buildLocally(inputs));
        assertThat(statements(manifest)).isEqualTo(expected);

        Set<Resource> subjects = new HashSet<>();
        for (int i = 0; i < shards; i++) {
            Path shard = folder.resolve("my data-" + i + ".hdt");
            statements(shard).stream()
                    .map(Statement::getSubject)
                    .distinct()
                    .forEach(subject -> assertThat(subjects.add(subject)).isTrue());
            assertThat(shard).hasSameBinaryContentAs(buildLocally(shard));
        }
        assertThat(subjects)
                .hasSameElementsAs(expected.stream().map(Statement::getSubject).toList());
    }
}
