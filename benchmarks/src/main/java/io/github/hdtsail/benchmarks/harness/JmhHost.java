package io.github.hdtsail.benchmarks.harness;

import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/** Runs JMH in a {@link ChildJvm}, because JMH's forks inherit their host's class path. */
final class JmhHost {
    static final String SCORE = "score";

    private JmhHost() {}

    public static void main(String[] args) throws RunnerException, CommandLineOptionException {
        RunResult result = new Runner(new CommandLineOptions(args)).runSingle();
        Figures.report(SCORE, result.getPrimaryResult().getStatistics().getPercentile(50));
    }
}
