package io.github.hdtsail.benchmarks.access;

import io.github.hdtsail.benchmarks.access.Store.Tally;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The time of one {@link Pass}. A pass with the wrong number of results fails the run. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls open().
public class AccessBenchmark {
    @Param
    Engine engine;

    @Param
    Operation operation;

    @Param("data.hdt")
    String file;

    @Param("data.sample")
    String sample;

    @Param("0")
    long results;

    private Store store;
    private Supplier<Tally> pass;

    /** Opens the file and resolves the sample to the engine's IDs. */
    @Setup
    public void open() throws IOException {
        store = engine.open(Path.of(file));
        pass = Pass.prepare(operation, store, Sample.read(Path.of(sample)));
    }

    /** Runs the pass. */
    @Benchmark
    public long pass() {
        Tally tally = pass.get();
        if (tally.results != results) {
            throw new IllegalStateException(
                    engine + " gave " + tally.results + " results for " + operation + ", not " + results);
        }
        return tally.checksum;
    }

    /** Closes the file. */
    @TearDown
    public void close() throws IOException {
        store.close();
    }
}
