package io.github.hdtsail.benchmarks.indexes;

import io.github.hdtsail.benchmarks.harness.Timing;
import io.github.hdtsail.format.HDTFile;
import io.github.hdtsail.index.IndexKind;
import io.github.hdtsail.index.TripleIndex;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** What was measured on one data set. Space is in bits a triple; FoQ's includes the Bitmap Triples that it needs. */
record Comparison(
        String name, double foqBits, double k2Bits, double entropyBits, List<Race> patterns, List<Race> joins) {
    private static final List<String> SHAPES = List.of("SPO", "SP?", "S?O", "S??", "?PO", "?P?", "??O", "???");
    private static final int SAMPLE = 2000;

    /** Measures for about {@code millis} on each pattern and join. */
    static Comparison measure(String name, Path file, int millis) throws Exception {
        try (Contender foq = new Contender(file, IndexKind.FOQ);
                Contender k2 = new Contender(file, IndexKind.K2)) {
            TripleIndex index = foq.store().index();
            Random random = new Random(1);
            List<Triple> sample = Stream.generate(() -> Triple.ALL.randomMatch(index, random))
                    .limit(SAMPLE)
                    .toList();
            double triples = (double) index.size();
            return new Comparison(
                    name,
                    Byte.SIZE * (tripleBytes(foq.store().file()) + foq.store().indexSize()) / triples,
                    Byte.SIZE * k2.store().indexSize() / triples,
                    entropy(index, foq.store().dictionary().predicateCount()) / triples,
                    patterns(sample, foq, k2, millis),
                    joins(sample, foq, k2, millis));
        }
    }

    private static List<Race> patterns(List<Triple> sample, Contender foq, Contender k2, int millis) throws Exception {
        List<Race> races = new ArrayList<>();
        for (String shape : SHAPES) {
            List<Triple> patterns = sample.stream()
                    .map(triple -> triple.masked(shape))
                    .distinct()
                    .toList();
            races.add(Race.run("`" + shape + "`", patterns, foq.patterns(patterns), k2.patterns(patterns), millis));
        }
        return races;
    }

    private static List<Race> joins(List<Triple> sample, Contender foq, Contender k2, int millis) throws Exception {
        JoinQueries generator = new JoinQueries(foq.store(), sample);
        List<Race> races = new ArrayList<>();
        for (JoinQueries.JoinClass joinClass : JoinQueries.JoinClass.values()) {
            for (JoinQueries.Form form : JoinQueries.Form.values()) {
                List<String> queries = generator.of(joinClass, form);
                if (!queries.isEmpty()) {
                    races.add(Race.run(
                            joinClass + ", " + form, queries, foq.queries(queries), k2.queries(queries), millis));
                }
            }
        }
        return races;
    }

    private static long tripleBytes(HDTFile file) {
        return file.parts().stream()
                .filter(part -> part.name().startsWith("triples: "))
                .mapToLong(HDTFile.Part::length)
                .sum();
    }

    /** Returns the sum over the predicates of log2 C(its subjects × its objects, its triples). */
    private static double entropy(TripleIndex index, long predicates) {
        double nats = 0;
        for (long predicate = 1; predicate <= predicates; predicate++) {
            double cells = (double) index.distinctSubjects(predicate) * index.distinctObjects(predicate);
            for (long i = index.triples(predicate); i > 0; i--) {
                nats += Math.log((cells - i + 1) / i);
            }
        }
        return nats / Math.log(2);
    }

    /** Returns the geometric mean of a figure over the joins. */
    double joinMean(Function<Race, Double> figure) {
        return Timing.geometricMean(joins.stream().map(figure).toList());
    }
}
