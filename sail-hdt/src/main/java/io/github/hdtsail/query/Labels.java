package io.github.hdtsail.query;

import io.github.hdtsail.format.Terms;
import io.github.hdtsail.index.TripleOrder;
import java.util.Map;
import java.util.StringJoiner;
import org.eclipse.rdf4j.model.Value;

/** Names slots and terms in the descriptions of steps. */
final class Labels {
    private final Execution execution;
    private final Map<Integer, String> names;

    Labels(Execution execution, Map<Integer, String> names) {
        this.execution = execution;
        this.names = names;
    }

    String slot(int slot) {
        return "?" + names.getOrDefault(slot, "_" + slot);
    }

    String slots(long mask) {
        StringJoiner text = new StringJoiner(" ");
        for (int slot : Slots.toArray(mask)) {
            text.add(slot(slot));
        }
        return text.toString();
    }

    /** Describes a pattern, with the index that it reads when these slots are bound. */
    String pattern(Pattern pattern, long bound, TripleOrder order) {
        return pattern(pattern) + " [index: "
                + pattern.cursor(bound, order, execution.index).name() + "]";
    }

    String pattern(Pattern pattern, long bound) {
        return pattern(pattern, bound, pattern.orders(bound, execution.index).get(0));
    }

    String pattern(Pattern pattern) {
        StringJoiner text = new StringJoiner(" ", "(", ")");
        for (int position = 0; position < Pattern.POSITIONS; position++) {
            Value value = pattern.values[position];
            if (value == null) {
                text.add(slot(pattern.slots[position]));
            } else {
                text.add(value.isIRI() ? "<" + value + ">" : Terms.printable(value.toString()));
            }
        }
        return text.toString();
    }
}
