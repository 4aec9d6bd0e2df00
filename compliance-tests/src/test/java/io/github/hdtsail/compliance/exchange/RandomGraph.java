package io.github.hdtsail.compliance.exchange;

import static org.eclipse.rdf4j.model.util.Values.bnode;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.util.List;
import java.util.Random;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** Graphs whose terms share long prefixes, need escapes, and sort differently as UTF-8, signed bytes and UTF-16. */
final class RandomGraph {
    private static final ValueFactory VALUES = SimpleValueFactory.getInstance();
    private static final String BASE = "http://example.org/";
    private static final List<String> IRI_PARTS = List.of("a", "b", "/", "ä", "é", "日", "\uFB01", "\uD85B\uDCE3");
    private static final List<String> TEXT_PARTS = List.of(
            "a",
            " ",
            "\"",
            "\\",
            "\n",
            "\r",
            "\t",
            "@en",
            "^^",
            "ä",
            "日",
            "\uF4D1",
            "\uD85B\uDCE3",
            "long ".repeat(30));
    private static final List<String> LANGUAGES = List.of("en", "en-gb", "de-1996", "ja");
    private static final List<IRI> DATATYPES = List.of(XSD.INTEGER, XSD.DATE, iri(BASE + "größe"));

    private final Random random;

    private RandomGraph(long seed) {
        random = new Random(seed);
    }

    static Model triples(long seed, int size) {
        return new RandomGraph(seed).statements(size, false);
    }

    /** Returns triples that are each in up to three graphs, the default graph among them. */
    static Model quads(long seed, int size) {
        return new RandomGraph(seed).statements(size, true);
    }

    private Model statements(int size, boolean named) {
        Model model = new LinkedHashModel();
        while (model.size() < size) {
            Resource subject = resource();
            IRI predicate = iri(BASE + text(IRI_PARTS, 1));
            Value object = random.nextBoolean() ? resource() : literal();
            if (named) {
                model.add(subject, predicate, object, iri(BASE + text(IRI_PARTS, 2)));
                model.add(subject, predicate, object, random.nextBoolean() ? null : resource());
            }
            if (!named || random.nextBoolean()) {
                model.add(subject, predicate, object);
            }
        }
        return model;
    }

    private Resource resource() {
        return random.nextInt(5) == 0 ? bnode("b" + random.nextInt(30)) : iri(BASE + text(IRI_PARTS, 3));
    }

    private Value literal() {
        String label = text(TEXT_PARTS, 4);
        return switch (random.nextInt(3)) {
            case 0 -> VALUES.createLiteral(label);
            case 1 -> VALUES.createLiteral(label, pick(LANGUAGES));
            default -> VALUES.createLiteral(label, pick(DATATYPES));
        };
    }

    private String text(List<String> parts, int maxParts) {
        StringBuilder text = new StringBuilder();
        for (int left = random.nextInt(maxParts + 1); left > 0; left--) {
            text.append(pick(parts));
        }
        return text.toString();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
