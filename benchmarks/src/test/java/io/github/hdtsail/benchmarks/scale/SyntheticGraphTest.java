package io.github.hdtsail.benchmarks.scale;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.build.HDTBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyntheticGraphTest {
    private static List<String> lines(long size, long seed) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SyntheticGraph(size, seed, 1).write(out);
        return out.toString(US_ASCII).lines().toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 6, 1000, 30_030})
    void writesExactlySoManyDifferentTriples(int size) throws IOException {
        List<String> lines = lines(size, 1);
        assertThat(lines).hasSize(size);
        assertThat(new HashSet<>(lines)).hasSize(size);
    }

    @Test
    void theSeedAloneDecidesTheText() throws IOException {
        assertThat(lines(100, 1)).isEqualTo(lines(100, 1)).doesNotContainAnyElementsOf(lines(100, 2));
    }

    @Test
    void isSkewedVariedAndUnsorted() throws IOException {
        List<String> lines = lines(20_000, 1);
        for (int position = 0; position < 3; position++) {
            int column = position;
            Map<String, Long> counts =
                    lines.stream().collect(groupingBy(line -> line.split(" ", 3)[column], counting()));
            assertThat(Collections.max(counts.values())).isGreaterThan(20L * lines.size() / counts.size());
        }
        assertThat(lines.stream().anyMatch(line -> line.length() > 2000)).isTrue();
        assertThat(lines.stream().anyMatch(line -> line.startsWith("_:"))).isTrue();
        assertThat(lines.stream().anyMatch(line -> line.endsWith("\"@pt-br ."))).isTrue();
        assertThat(lines.subList(0, 100).stream()
                        .map(line -> line.split(" ", 2)[0])
                        .distinct())
                .hasSizeGreaterThan(50);
    }

    @Test
    void knowsTheAnswersToItsQuestions(@TempDir Path folder) throws IOException {
        SyntheticGraph graph = new SyntheticGraph(5000, 7, 3);
        GenerateCommand.write(graph, folder.resolve("graph.nt"));
        try (HDTBuilder builder = new HDTBuilder()) {
            builder.add(folder.resolve("graph.nt")).write(folder.resolve("graph.hdt"));
        }
        SailRepository repository = new SailRepository(new HDTSail(folder.resolve("graph.hdt")));
        try (RepositoryConnection connection = repository.getConnection()) {
            for (List<Question> questions : new Lookups(graph, 20).byShape().values()) {
                assertThat(questions).isNotEmpty().allSatisfy(question -> LookupProbe.check(question, connection));
            }
            Census census = new Census(graph);
            LookupProbe.check(census.countsByPredicate(), connection);
            LookupProbe.check(census.largeJoin(), connection);
            Question wrong = new Question(census.largeJoin().sparql(), List.of("\"0\""));
            assertThatThrownBy(() -> LookupProbe.check(wrong, connection)).isInstanceOf(IllegalStateException.class);
        } finally {
            repository.shutDown();
        }
    }
}
