package io.github.hdtsail.query;

import io.github.hdtsail.format.NodeReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/** The store's {@link TermSpace}, continued with the terms that only one query knows. Thread-safe. */
final class QueryTerms {
    /** A map entry, a value and its string, besides the text. */
    private static final int BYTES_PER_TERM = 160;

    private final TermSpace space;
    private final QueryMemory memory;
    private final Map<Value, Long> ids = new HashMap<>();
    private volatile Value[] values = new Value[0];

    QueryTerms(TermSpace space, QueryMemory memory) {
        this.space = space;
        this.memory = memory;
    }

    /** Returns what keeping a value costs, roughly. */
    static long weight(Value value) {
        return BYTES_PER_TERM + 2L * ValueLimits.length(value);
    }

    /** Returns the one ID of a value within this query. */
    long id(Value value) {
        long id = space.id(value);
        return id > 0 ? id : localId(value);
    }

    private synchronized long localId(Value value) {
        Long known = ids.get(value);
        if (known != null) {
            return known;
        }
        memory.reserve(weight(value), "computed values");
        int index = ids.size();
        Value[] roomy = index < values.length ? values : Arrays.copyOf(values, 2 * index + Long.BYTES);
        roomy[index] = value;
        values = roomy;
        ids.put(value, space.size() + 1 + index);
        return space.size() + 1 + index;
    }

    /** Returns the value of an ID, or null for an unbound one. */
    @Nullable
    Value value(long id, NodeReader reader) {
        if (id == TermSpace.UNBOUND) {
            return null;
        }
        return id <= space.size() ? space.value(id, reader) : values[(int) (id - space.size() - 1)];
    }

    TermSpace.Kind kind(long id, NodeReader reader) {
        if (id <= space.nodeCount()) {
            return space.kindOfNode(id);
        }
        Value value = Objects.requireNonNull(value(id, reader));
        if (value.isResource()) {
            return value.isIRI() ? TermSpace.Kind.IRI : TermSpace.Kind.BLANK;
        }
        return value.isLiteral() ? TermSpace.Kind.LITERAL : TermSpace.Kind.OTHER;
    }
}
