package io.github.hdtsail.benchmarks.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.github.hdtsail.benchmarks.workload.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueriesReportTest {
    private static final Answer RIGHT = new Answer(1, 7);
    private static final Answer WRONG = new Answer(1, 8);

    @TempDir
    Path work;

    @Test
    void failuresCountAsTheLimitAndAreLeftOutOfTheSecondRatio() throws IOException {
        put(Engine.HDTSAIL, "a", new Outcome(1, RIGHT, ""));
        put(Engine.HDTSAIL, "b", new Outcome(300, RIGHT, ""));
        put(Engine.MEMORYSTORE, "a", new Outcome(4, RIGHT, ""));
        put(Engine.MEMORYSTORE, "b", Outcome.failed("too\tslow\nby far"));
        QueriesReport report = report(new Task("a", "", RIGHT), new Task("b", "", RIGHT));

        assertThat(report.markdown())
                .contains("other queries (2) | MemoryStore | 20.0× | 4.0× (1) | 15×: met |")
                .contains("| data b | 300 | failed | 100× |");
        assertThat(report.problems()).isEmpty();
        assertThat(Plot.svg(report.rows())).contains("the 1 of 2 that", "width=\"125\"", "width=\"500\"");
    }

    @Test
    void ourOwnQueriesAreCheckedAgainstMemoryStore() throws IOException {
        Task own = new Task("own-a", "", null);
        put(Engine.HDTSAIL, "own-a", new Outcome(1, WRONG, ""));
        assertThat(report(own).problems()).singleElement().asString().contains("unchecked");

        put(Engine.MEMORYSTORE, "own-a", new Outcome(100, RIGHT, ""));
        assertThat(report(own).problems()).containsExactly("data own-a: " + WRONG + ", not " + RIGHT);
        assertThat(report(own).markdown()).contains("5×: **missed**");
    }

    @Test
    void aDamagedResultNamesItsPlace() throws IOException {
        Path folder = Files.createDirectories(work.resolve("results/HDTSail"));
        Files.writeString(folder.resolve("data.tsv"), "heading\na\t1\n");
        assertThatIOException().isThrownBy(this::report).withMessageContaining("data.tsv, line 2");
    }

    private void put(Engine engine, String query, Outcome outcome) throws IOException {
        new Results(work, engine, "data").put(query, outcome);
    }

    private QueriesReport report(Task... tasks) throws IOException {
        QueriesReport report = new QueriesReport();
        report.add(work, "data", List.of(tasks));
        return report;
    }
}
