package io.github.hdtsail.oracle;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.rdf4j.query.QueryInterruptedException;
import org.eclipse.rdf4j.query.parser.ParsedQuery;
import org.eclipse.rdf4j.sail.Sail;

/** An engine's answer, or what it threw. */
record Outcome(List<Solution> rows, Throwable failure) {
    static Outcome of(Sail sail, ParsedQuery query, Solution bindings, Duration patience) {
        try {
            return new Outcome(Engines.answer(sail, query, bindings, patience), null);
        } catch (RuntimeException | AssertionError e) {
            return new Outcome(List.of(), e);
        }
    }

    boolean isAllowedBy(Sequence expected) {
        return failure == null && expected.allows(rows);
    }

    boolean timedOut() {
        return failure instanceof QueryInterruptedException;
    }

    boolean isLike(Outcome other) {
        return failure == null ? other.isAllowedBy(Sequence.unordered(rows)) : other.failure != null;
    }

    String differenceFrom(Sequence expected) {
        if (failure != null) {
            return failure + " at "
                    + Stream.of(failure.getStackTrace()).limit(3).toList();
        }
        List<Solution> all = expected.runs().stream().flatMap(List::stream).toList();
        return "%d rows, of %d before any slice; extra %s, absent %s"
                .formatted(rows.size(), all.size(), surplus(rows, all), surplus(all, rows));
    }

    private static List<Solution> surplus(List<Solution> rows, List<Solution> others) {
        Map<Solution, Integer> counts = new HashMap<>();
        others.forEach(row -> counts.merge(row, 1, Integer::sum));
        return rows.stream()
                .filter(row -> counts.merge(row, -1, Integer::sum) < 0)
                .limit(2)
                .toList();
    }
}
