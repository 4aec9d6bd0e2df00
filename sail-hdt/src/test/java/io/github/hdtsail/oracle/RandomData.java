package io.github.hdtsail.oracle;

import java.math.BigInteger;
import java.util.List;
import java.util.random.RandomGenerator;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** A random graph or data set, in which predicates and graph names are nodes too, and some literals are equal in value. */
final class RandomData {
    static final String NAMESPACE = "urn:x:";
    static final int PREDICATES = 3;
    static final List<Literal> LITERALS = List.of(
            Values.literal("0", XSD.INTEGER),
            Values.literal("1", XSD.INTEGER),
            Values.literal("2", XSD.INTEGER),
            Values.literal("10", XSD.INTEGER),
            Values.literal("01", XSD.INTEGER),
            Values.literal("1.5", XSD.DECIMAL),
            Values.literal("v"),
            Values.literal("1"),
            Values.literal("v", "en"),
            Values.literal(true));

    final Model statements = new LinkedHashModel();
    final boolean hasGraphs;
    final boolean isLarge;
    private final int nodes;

    /** A third of the seeds give quads, and a tenth give thousands of statements: several batches for each pattern. */
    RandomData(long seed, RandomGenerator random) {
        hasGraphs = seed % 3 == 2;
        isLarge = seed % 10 == 7;
        int size = isLarge ? random.nextInt(2000, 7000) : random.nextInt(seed % 10 == 0 ? 10 : 70);
        nodes = isLarge ? size / random.nextInt(2, 7) : random.nextInt(3, 8);
        for (int i = 0; i < size; i++) {
            // One predicate is much rarer than the others, so that the planner has something to choose.
            IRI predicate = node(random.nextInt(isLarge && random.nextInt(8) > 0 ? PREDICATES - 1 : PREDICATES));
            statements.add(resource(random), predicate, value(random), hasGraphs ? graph(random) : null);
        }
    }

    static IRI node(int number) {
        return Values.iri(NAMESPACE + "n" + number);
    }

    static String abbreviate(String text) {
        return text.replace(NAMESPACE, ":").replace(XSD.NAMESPACE, "");
    }

    /** The first few nodes are hubs, and are the ones that queries name. */
    private Resource resource(RandomGenerator random) {
        return switch (random.nextInt(40)) {
            case 0, 1 -> Values.bnode("b" + random.nextInt(1 + nodes / 4));
            case 2 -> node(random.nextInt(PREDICATES));
            default -> node(1 + random.nextInt(nodes));
        };
    }

    Value value(RandomGenerator random) {
        return switch (random.nextInt(12)) {
            case 0, 1 -> LITERALS.get(random.nextInt(LITERALS.size()));
            case 2 -> Values.literal(BigInteger.valueOf(random.nextInt(nodes)));
            case 3 -> Values.iri(NAMESPACE + "leaf" + random.nextInt(nodes / 3));
            default -> resource(random);
        };
    }

    private static Resource graph(RandomGenerator random) {
        return switch (random.nextInt(10)) {
            case 0, 1, 2 -> null;
            case 3, 4, 5 -> node(1);
            case 6, 7 -> Values.iri(NAMESPACE + "g");
            case 8 -> node(random.nextInt(4));
            default -> Values.bnode("b0");
        };
    }
}
