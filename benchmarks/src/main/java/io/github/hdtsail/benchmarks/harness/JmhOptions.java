package io.github.hdtsail.benchmarks.harness;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** How long JMH measures. The defaults favour a short run over the last digit. */
public final class JmhOptions {
    /** A growing heap's page faults would outlast a short warm-up, and count against whoever allocates more. */
    private static final String FORK_FLAGS = "-jvmArgs=-Xms256m -Xmx256m -XX:+AlwaysPreTouch";

    /** The host only starts forks; its compiler should not take a core from them. */
    private static final String HOST_FLAG = "-XX:TieredStopAtLevel=1";

    @Option(names = "--forks", description = "JVMs for each JMH measure.")
    private int forks = 1;

    @Option(names = "--iterations", description = "Warm-up iterations, and as many measured ones.")
    private int iterations = 3;

    @Option(names = "--millis", description = "The least length of an iteration.")
    private int millis = 250;

    /** Runs the one benchmark of a class in forks of a JVM, and returns its median iteration. */
    public double score(ChildJvm jvm, Class<?> benchmark, Map<String, ?> parameters)
            throws IOException, InterruptedException {
        List<Object> arguments = new ArrayList<>();
        arguments.addAll(List.of(benchmark.getName(), "-f", forks, "-foe", true, FORK_FLAGS));
        arguments.addAll(List.of("-wi", iterations, "-w", millis + "ms"));
        arguments.addAll(List.of("-i", iterations, "-r", millis + "ms"));
        parameters.forEach((name, value) -> arguments.addAll(List.of("-p", name + "=" + value)));
        return jvm.with(HOST_FLAG)
                .main(JmhHost.class.getName(), arguments.toArray())
                .figures()
                .get(JmhHost.SCORE);
    }
}
