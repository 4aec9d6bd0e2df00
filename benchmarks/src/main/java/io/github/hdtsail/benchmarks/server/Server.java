package io.github.hdtsail.benchmarks.server;

/**
 * A running SPARQL server.
 *
 * @param name its name in the report
 * @param queryUrl the URL to which an encoded query is appended
 * @param process the process that does its work
 */
record Server(String name, String queryUrl, ProcessHandle process) {
    /** Returns the processor time that the server has used so far. */
    double cpuSeconds() {
        return process.info()
                        .totalCpuDuration()
                        .orElseThrow(() -> new IllegalStateException(name + " has ended"))
                        .toMillis()
                / 1000.0;
    }
}
