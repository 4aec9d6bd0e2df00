package io.github.hdtsail;

import io.github.hdtsail.format.Dictionary;
import java.util.Comparator;
import java.util.Locale;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;

/**
 * The order of sorted scans: by node ID, which is one space for subjects and objects. It agrees
 * with {@code equals}, and has nothing to do with SPARQL's ORDER BY. Values that are no node of the
 * file come first.
 */
final class NodeComparator implements Comparator<Value> {
    private final ValueBridge values;

    NodeComparator(ValueBridge values) {
        this.values = values;
    }

    @Override
    public int compare(Value left, Value right) {
        long leftId = values.nodeId(left);
        long rightId = values.nodeId(right);
        if (leftId == Dictionary.ABSENT && rightId == Dictionary.ABSENT) {
            return sortKey(left).compareTo(sortKey(right));
        }
        return Long.compare(leftId, rightId);
    }

    private static String sortKey(Value value) {
        if (value instanceof Literal literal) {
            String language = literal.getLanguage().orElse("").toLowerCase(Locale.ROOT);
            return "L" + literal.getDatatype() + " " + language + " " + literal.getLabel();
        }
        return (value.isIRI() ? "I" : value.isBNode() ? "B" : "T") + value.stringValue();
    }
}
