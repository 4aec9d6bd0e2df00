package io.github.hdtsail.benchmarks.queries;

import io.github.hdtsail.benchmarks.workload.Answer;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One query with all that is known of it.
 *
 * @param dataSet the workload's name
 * @param task the query
 * @param outcomes by engine, for those that have run it
 */
record Row(String dataSet, Task task, Map<Engine, Outcome> outcomes) {
    String label() {
        return dataSet + " " + task.name();
    }

    boolean has(Engine engine) {
        return outcomes.containsKey(engine);
    }

    /** Returns the right answer; null for one of our own queries that MemoryStore has not finished. */
    @Nullable
    Answer rightAnswer() {
        if (!task.isOwn()) {
            return task.expected();
        }
        return finished(Engine.MEMORYSTORE) ? outcome(Engine.MEMORYSTORE).answer() : null;
    }

    boolean finished(Engine engine) {
        return has(engine) && outcome(engine).finished();
    }

    boolean isWrong(Engine engine) {
        Answer right = rightAnswer();
        return finished(engine)
                && right != null
                && !right.equals(outcome(engine).answer());
    }

    boolean everyPeerFinished() {
        return outcomes.keySet().stream().allMatch(engine -> engine == Engine.HDTSAIL || finished(engine));
    }

    /** Returns the time that counts. A peer keeps its time for a wrong answer; HDTSail's counts as a failure. */
    double millis(Engine engine) {
        return engine == Engine.HDTSAIL && isWrong(engine)
                ? Outcome.LIMIT_MILLIS
                : outcome(engine).millis();
    }

    /** Returns HDTSail's time as a multiple of the best Java peer's, if both are known. */
    Optional<Double> overBestJavaPeer() {
        return outcomes.keySet().stream()
                .filter(peer -> peer.isJavaPeer() && has(Engine.HDTSAIL))
                .map(peer -> millis(Engine.HDTSAIL) / millis(peer))
                .max(Comparator.naturalOrder());
    }

    Outcome outcome(Engine engine) {
        return Objects.requireNonNull(outcomes.get(engine));
    }
}
