package io.github.hdtsail.benchmarks.indexes;

import io.github.hdtsail.build.HDTBuilder;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/**
 * A generated data set on which unbound predicates hurt: a million statements, ten a subject, with 40,000 predicates.
 * Half of the objects are links. Predicates and objects are drawn independently, with Zipf-like frequencies.
 */
final class ManyPredicates {
    static final String NAME = "predicates";

    private static final int STATEMENTS = 1_000_000;
    private static final int SUBJECTS = 100_000;
    private static final int PREDICATES = 40_000;
    private static final String NAMESPACE = "http://example.org/";

    private final ValueFactory values = SimpleValueFactory.getInstance();
    private final Random random = new Random(1);

    private ManyPredicates() {}

    static Path write(Path folder) {
        Path file = folder.resolve(NAME + ".hdt");
        try (HDTBuilder builder = new HDTBuilder()) {
            builder.add(IntStream.range(0, STATEMENTS)
                            .mapToObj(new ManyPredicates()::statement)
                            .toList())
                    .write(file);
        }
        return file;
    }

    private Statement statement(int position) {
        // The first statements see to it that every predicate occurs.
        int predicate = position < PREDICATES ? position : skewed(PREDICATES);
        Value object = random.nextBoolean()
                ? values.createIRI(NAMESPACE + "node" + skewed(SUBJECTS))
                : values.createLiteral("value " + skewed(STATEMENTS));
        return values.createStatement(
                values.createIRI(NAMESPACE + "node" + position % SUBJECTS),
                values.createIRI(NAMESPACE + "property" + predicate),
                object);
    }

    private int skewed(int bound) {
        return (int) Math.pow(bound, random.nextDouble()) - 1;
    }
}
