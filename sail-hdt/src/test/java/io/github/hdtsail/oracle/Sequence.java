package io.github.hdtsail.oracle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Solutions as far as the specification orders them: runs of tied solutions, in any order within a run, of which the
 * positions {@code from} to {@code to} are kept.
 */
record Sequence(List<List<Solution>> runs, long from, long to) {
    Sequence(List<List<Solution>> runs) {
        this(runs, 0, Long.MAX_VALUE);
    }

    static Sequence unordered(List<Solution> solutions) {
        return new Sequence(List.of(solutions));
    }

    Sequence map(UnaryOperator<Solution> change) {
        return new Sequence(
                runs.stream().map(run -> run.stream().map(change).toList()).toList(), from, to);
    }

    Sequence distinct() {
        Set<Solution> seen = new HashSet<>();
        return new Sequence(runs.stream()
                .map(run -> run.stream().filter(seen::add).toList())
                .toList());
    }

    Sequence slice(long offset, long limit) {
        return new Sequence(runs, offset, limit < 0 ? Long.MAX_VALUE : offset + limit);
    }

    /** Returns the kept solutions, unless a cut through a run leaves a choice. */
    List<Solution> solutions() {
        List<Solution> solutions = new ArrayList<>();
        long start = 0;
        for (List<Solution> run : runs) {
            int kept = kept(start, run);
            if (kept > 0 && kept < run.size() && new HashSet<>(run).size() > 1) {
                throw new Undecided("a subquery's slice cuts through tied solutions");
            }
            solutions.addAll(run.subList(0, kept));
            start += run.size();
        }
        return solutions;
    }

    /** Tells whether this is one of the results that the specification allows. */
    boolean allows(List<Solution> result) {
        long start = 0;
        int position = 0;
        for (List<Solution> run : runs) {
            Map<Solution, Integer> unused = new HashMap<>();
            run.forEach(solution -> unused.merge(solution, 1, Integer::sum));
            for (int kept = kept(start, run); kept > 0; kept--) {
                if (position == result.size() || unused.merge(result.get(position++), -1, Integer::sum) < 0) {
                    return false;
                }
            }
            start += run.size();
        }
        return position == result.size();
    }

    private int kept(long start, List<Solution> run) {
        return (int) Math.max(0, Math.min(to, start + run.size()) - Math.max(from, start));
    }
}
