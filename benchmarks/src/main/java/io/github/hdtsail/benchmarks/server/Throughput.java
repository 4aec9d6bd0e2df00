package io.github.hdtsail.benchmarks.server;

import static io.github.hdtsail.benchmarks.harness.MarkdownTable.number;
import static io.github.hdtsail.benchmarks.harness.MarkdownTable.target;
import static io.github.hdtsail.benchmarks.harness.MarkdownTable.times;

import io.github.hdtsail.benchmarks.harness.Figures;
import io.github.hdtsail.benchmarks.harness.MarkdownTable;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One run of {@code wrk} against one server.
 *
 * @param perSecond the replies a second, without those of status 400 and above
 * @param cpuMillis the server's processor time for one reply
 * @param failures the replies of status 400 and above, and the socket errors
 */
record Throughput(
        String server,
        String mix,
        int connections,
        double perSecond,
        double medianMillis,
        double p99Millis,
        double cpuMillis,
        long failures) {
    private static final int TARGET = 2;

    static Throughput of(String server, String mix, int connections, Figures wrk, double cpuSeconds) {
        double replies = wrk.get("replies");
        return new Throughput(
                server,
                mix,
                connections,
                (replies - wrk.get("errorReplies")) / wrk.get("seconds"),
                wrk.get("medianMillis"),
                wrk.get("p99Millis"),
                1000 * cpuSeconds / Math.max(1, replies),
                (long) (wrk.get("errorReplies") + wrk.get("socketErrors")));
    }

    /** Each of our runs is held against the peer's best on its mix, so that no choice of connections can flatter us. */
    static String markdown(List<Throughput> ours, List<Throughput> peers) {
        MarkdownTable table = new MarkdownTable(
                "Server",
                "Queries",
                "Connections",
                "Requests a second",
                "Median, ms",
                "99th percentile, ms",
                "CPU a request, ms",
                "Failed",
                "Ratio to the peer's best",
                "Target");
        for (Throughput run : ours) {
            OptionalDouble best = peers.stream()
                    .filter(peer -> peer.mix.equals(run.mix))
                    .mapToDouble(Throughput::perSecond)
                    .max();
            if (best.isPresent()) {
                double ratio = run.perSecond / best.getAsDouble();
                run.addTo(table, times(ratio), target(TARGET + "×", ratio >= TARGET && run.failures == 0));
            } else {
                run.addTo(table, "", "");
            }
        }
        peers.forEach(run -> run.addTo(table, "", ""));
        return table.toString();
    }

    private void addTo(MarkdownTable table, String ratio, String target) {
        table.row(
                server,
                mix,
                String.valueOf(connections),
                number(perSecond),
                number(medianMillis),
                number(p99Millis),
                number(cpuMillis),
                String.valueOf(failures),
                ratio,
                target);
    }
}
