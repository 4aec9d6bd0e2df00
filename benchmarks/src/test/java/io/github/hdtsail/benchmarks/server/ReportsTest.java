package io.github.hdtsail.benchmarks.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hdtsail.benchmarks.harness.Figures;
import io.github.hdtsail.benchmarks.server.Checker.Verdict;
import io.github.hdtsail.benchmarks.server.Runaway.Ending;
import io.github.hdtsail.benchmarks.server.Tally.RunawayEnd;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ReportsTest {
    private static final SoakReport.Heap FLAT = heap(25);

    @Test
    void leavesErrorRepliesOutOfTheRate() {
        Figures wrk = new Figures();
        Map.of("seconds", 2, "replies", 1000, "errorReplies", 200, "socketErrors", 3, "medianMillis", 4, "p99Millis", 9)
                .forEach((name, value) -> wrk.put(name, value));
        assertThat(Throughput.of("A", "Mix", 8, wrk, 3)).isEqualTo(new Throughput("A", "Mix", 8, 400, 4, 9, 3, 203));
    }

    @Test
    void holdsEachRunAgainstThePeersBestOnItsMix() {
        List<Throughput> peers =
                List.of(run(100, 0), run(200, 0), new Throughput("B", "Other mix", 8, 900, 1, 1, 1, 0));
        assertThat(Throughput.markdown(List.of(run(400, 0), run(300, 0), run(800, 1)), peers))
                .contains("2.0× | 2×: met", "1.5× | 2×: **missed**", "4.0× | 2×: **missed**");
        assertThat(Throughput.markdown(List.of(run(400, 0)), List.of())).doesNotContain("×");
    }

    @Test
    void reportsASoundSoak() {
        SoakReport report = new SoakReport(sound(2), FLAT, 0);
        assertThat(report.passed()).isTrue();
        assertThat(report.markdown())
                .contains("| 1.5, 1 |", "| 20.0, 300, 300 |", "| 20, none |", "| Endless sort | 503 (1) | 5.0 |");
    }

    @Test
    void failsASoakForAnyFault() {
        assertThat(new SoakReport(sound(3), FLAT, 0).passed()).isFalse();
        assertThat(new SoakReport(sound(2), heap(60), 0).passed()).isFalse();
        assertThat(new SoakReport(sound(2), FLAT, 1).passed()).isFalse();
        for (Verdict verdict : List.of(Verdict.WRONG, Verdict.CUT, Verdict.REFUSED)) {
            Tally tally = sound(2);
            tally.add(verdict, 0, 1);
            assertThat(new SoakReport(tally, FLAT, 0).passed()).isFalse();
        }
        Tally tally = sound(2);
        tally.add(new RunawayEnd(Runaway.STREAM, Ending.WHOLE, 1));
        assertThat(new SoakReport(tally, FLAT, 0).passed()).isFalse();
    }

    private static Throughput run(double perSecond, long failures) {
        return new Throughput("A", "Mix", 8, perSecond, 1, 1, 1, failures);
    }

    private static SoakReport.Heap heap(int after) {
        return new SoakReport.Heap(20, List.of(OptionalInt.of(20), OptionalInt.empty()), after);
    }

    /** Has right answers in its first two seconds. */
    private static Tally sound(int seconds) {
        Tally tally = new Tally(seconds);
        tally.add(Verdict.RIGHT, 0, 10);
        tally.add(Verdict.RIGHT, 10, 30);
        tally.add(Verdict.RIGHT, 900, 1200);
        tally.add(new RunawayEnd(Runaway.SORT, Ending.UNAVAILABLE, 5000));
        return tally;
    }
}
