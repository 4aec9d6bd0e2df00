package io.github.hdtsail.query;

import java.util.List;
import java.util.Map;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/** What a query returns of its rows. */
final class Output {
    /** The slots to decode; none for a variable that the query never binds. */
    final int[] slots;

    /** Expressions that give some of those slots. Their values need no IDs, so they take no memory. */
    final Map<Integer, Expression> computed;

    /** The solutions that each row gives: one for a SELECT, and one for each triple of a CONSTRUCT. */
    final List<Template> templates;

    Output(int[] slots, Map<Integer, Expression> computed, List<Template> templates) {
        this.slots = slots;
        this.computed = computed;
        this.templates = templates;
    }

    /** Returns the slots that the rows must have. */
    long reads() {
        long reads = 0;
        for (int slot : slots) {
            Expression expression = computed.get(slot);
            reads |= expression == null ? Slots.of(slot) : expression.reads;
        }
        return reads;
    }

    /** The names of one solution, and the decoded column of each. */
    static final class Template {
        private final String[] names;
        private final int[] columns;
        private final boolean inOrder;

        Template(String[] names, int[] columns) {
            this.names = names;
            this.columns = columns;
            int leading = 0;
            while (leading < columns.length && columns[leading] == leading) {
                leading++;
            }
            inOrder = leading == columns.length;
        }

        Solution apply(@Nullable Value[] row) {
            if (inOrder && row.length == names.length) {
                return new Solution(names, row);
            }
            @Nullable Value[] values = new Value[columns.length];
            for (int i = 0; i < columns.length; i++) {
                values[i] = row[columns[i]];
            }
            return new Solution(names, values);
        }
    }
}
