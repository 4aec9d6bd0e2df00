package io.github.hdtsail.benchmarks.queries;

import io.github.hdtsail.benchmarks.harness.Checkout;
import io.github.hdtsail.benchmarks.workload.Answer;
import io.github.hdtsail.benchmarks.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A query to measure.
 *
 * @param name unique within its data set
 * @param text a SELECT query
 * @param expected the workload's answer; null for one of our own, where MemoryStore's is the right one
 */
record Task(String name, String text, @Nullable Answer expected) {
    /** Returns the workload's queries, then our own for its data set. */
    static List<Task> of(Workload workload) throws IOException {
        List<Task> tasks = new ArrayList<>();
        workload.queries().forEach(query -> tasks.add(new Task(query.name(), query.text(), query.expected())));
        Path own = Checkout.queries(workload.name());
        if (Files.isDirectory(own)) {
            try (Stream<Path> files = Files.list(own)) {
                for (Path file : files.sorted().toList()) {
                    String name = String.valueOf(file.getFileName());
                    if (name.endsWith(".rq")) {
                        tasks.add(new Task("own-" + name.replaceFirst("\\.rq$", ""), Files.readString(file), null));
                    }
                }
            }
        }
        return tasks;
    }

    boolean isOwn() {
        return expected == null;
    }

    boolean isBasic() {
        return name.startsWith("basic-");
    }

    boolean runsOn(Engine engine) {
        return !isOwn() || engine == Engine.HDTSAIL || engine == Engine.MEMORYSTORE;
    }
}
