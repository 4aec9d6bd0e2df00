package io.github.hdtsail.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.sail.config.SailConfigException;

/** Reads the properties of one node. An empty string counts as not set, since that is what a blank form field gives. */
final class PropertyReader {
    private final Model model;
    private final Resource node;
    private final List<IRI> known = new ArrayList<>();

    PropertyReader(Model model, Resource node) {
        this.model = model;
        this.node = node;
    }

    static SailConfigException invalid(IRI property, String problem) {
        return new SailConfigException(property + ": " + problem);
    }

    List<String> all(IRI property) {
        known.add(property);
        List<String> texts = new ArrayList<>();
        for (Value value : model.filter(node, property, null).objects()) {
            if (!(value instanceof Literal literal)) {
                throw invalid(property, "expected a literal in quotes, found " + value);
            }
            if (!literal.getLabel().isBlank()) {
                texts.add(literal.getLabel());
            }
        }
        return texts;
    }

    Optional<String> text(IRI property) {
        List<String> texts = all(property);
        if (texts.size() > 1) {
            throw invalid(property, "expected one value, found " + texts);
        }
        return texts.stream().findFirst();
    }

    Optional<Boolean> flag(IRI property) {
        return text(property).map(text -> switch (text.strip()) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw invalid(property, "expected true or false, found \"" + text + "\"");
        });
    }

    /** Reads the name of a constant, in either case. */
    <E extends Enum<E>> Optional<E> choice(IRI property, Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> names = constants.stream().map(PropertyReader::spelling).toList();
        return text(property).map(text -> {
            int position = names.indexOf(text.strip().toLowerCase(Locale.ROOT));
            if (position < 0) {
                throw invalid(property, "expected " + String.join(" or ", names) + ", found \"" + text + "\"");
            }
            return constants.get(position);
        });
    }

    static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    Optional<Long> number(IRI property) {
        return text(property).map(text -> {
            try {
                return Long.parseLong(text.strip());
            } catch (NumberFormatException e) {
                throw invalid(property, "expected a whole number, found \"" + text + "\"");
            }
        });
    }

    /** Refuses a property in our namespace that has not been asked for: a misspelt one would silently do nothing. */
    void refuseOthers() {
        for (IRI property : model.filter(node, null, null).predicates()) {
            if (property.stringValue().startsWith(HDTSailSchema.NAMESPACE) && !known.contains(property)) {
                throw invalid(
                        property,
                        "there is no such property; there are "
                                + known.stream().map(IRI::getLocalName).toList());
            }
        }
    }
}
