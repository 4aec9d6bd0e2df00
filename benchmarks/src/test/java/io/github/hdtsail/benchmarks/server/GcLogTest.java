package io.github.hdtsail.benchmarks.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class GcLogTest {
    private static final GcLog LOG = GcLog.parse(List.of(
            "[900ms] Using G1",
            "[990ms] GC(0) Pause Young (Normal) (G1 Evacuation Pause) 23M->3M(380M) 2.1ms",
            "[1000ms] GC(1) Pause Young (Normal) (G1 Evacuation Pause) 200M->40M(380M) 2.1ms",
            "[1100ms] GC(2) Concurrent Mark Cycle 31.5ms",
            "[1999ms] GC(3) Pause Remark 90M->30M(380M) 1.0ms",
            "[3000ms] GC(4) Pause Young (Allocation Failure) 300M->50M(512M) 9.0ms",
            "[4000ms] GC(5) Pause Full (Diagnostic Command) 100M->12M(50M) 20.0ms"));

    @Test
    void readsWhatTheLastCollectionLeft() {
        assertThat(LOG.last()).isEqualTo(12);
    }

    @Test
    void findsTheFloorOfEachPartAndIgnoresTheRest() {
        assertThat(LOG.floors(1000, 3000, 3))
                .containsExactly(OptionalInt.of(30), OptionalInt.empty(), OptionalInt.of(50));
    }
}
