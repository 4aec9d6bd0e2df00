package io.github.hdtsail.query;

import io.github.hdtsail.format.NodeReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.BooleanLiteral;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryValueEvaluationStep;
import org.eclipse.rdf4j.query.algebra.evaluation.ValueExprEvaluationException;
import org.eclipse.rdf4j.query.algebra.evaluation.util.QueryEvaluationUtility;
import org.jspecify.annotations.Nullable;

/**
 * Has RDF4J evaluate an expression on rows, once for each distinct input, as far as a bounded memo reaches. An error
 * gives no value. For one thread.
 */
final class Evaluator {
    private static final String PURPOSE = "results of expressions";
    private static final int MAX_REMEMBERED = 1 << 15;

    /** Bounds the memo in bytes, however long the values are. */
    private static final long MAX_REMEMBERED_WEIGHT = 4 << 20;

    private static final long UNCOUNTED_WEIGHT = 16 << 10;
    private static final long UNKNOWN = -1;

    private final Expression expression;
    private final Execution execution;
    private final QueryValueEvaluationStep step;
    private final int variable;
    private final NodeReader reader;
    private final long[] key;
    private final @Nullable Value[] arguments;
    private final Solution solution;
    private final KeyTable inputs;
    private final @Nullable SuffixClasses suffixes;
    private final int maxRemembered;
    private @Nullable Value[] values = new Value[Batch.MIN_ROWS];
    private long[] ids = new long[Batch.MIN_ROWS];
    private final Map<Value, Long> recentResults = new HashMap<>();
    private long weight;
    private long room = UNCOUNTED_WEIGHT;

    Evaluator(Expression expression, Execution execution) {
        this.expression = expression;
        this.execution = execution;
        reader = execution.space.newReader();
        step = expression.compile(execution);
        variable = expression.variable();
        key = new long[expression.slots.length];
        arguments = new Value[key.length];
        solution = new Solution(expression.names, arguments);
        inputs = new KeyTable(key.length, execution, PURPOSE);
        suffixes = expression.readBySuffix == 0 ? null : new SuffixClasses(reader, execution);
        // The memo is a convenience, and must not be what takes a query past its limit.
        maxRemembered = (int) Math.max(1, Math.min(MAX_REMEMBERED, execution.engine.memoryLimit() >> 12));
    }

    @Nullable
    Value value(Batch rows, int row) {
        if (variable != Slots.NONE) {
            return execution.terms.value(rows.get(variable, row), reader);
        }
        int entry = entry(rows, row);
        return values[entry];
    }

    long id(Batch rows, int row) {
        if (variable != Slots.NONE) {
            return rows.get(variable, row);
        }
        int entry = entry(rows, row);
        if (ids[entry] == UNKNOWN) {
            Value value = values[entry];
            ids[entry] = value == null ? TermSpace.UNBOUND : idOf(value);
        }
        return ids[entry];
    }

    /** Many inputs often give one result, which should be looked up in the dictionary once. */
    private long idOf(Value value) {
        Long id = recentResults.get(value);
        if (id == null) {
            id = execution.terms.id(value);
            recentResults.put(value, id);
        }
        return id;
    }

    /** Returns the effective boolean value, as a {@link Condition} has it. */
    int truth(Batch rows, int row) {
        Value value = value(rows, row);
        if (value instanceof BooleanLiteral truth) {
            return Condition.of(truth.booleanValue());
        }
        if (value == null) {
            return Condition.ERROR;
        }
        QueryEvaluationUtility.Result result = QueryEvaluationUtility.getEffectiveBooleanValue(value);
        return result.orElse(true) == result.orElse(false) ? Condition.of(result.orElse(false)) : Condition.ERROR;
    }

    private int entry(Batch rows, int row) {
        if (inputs.size() >= maxRemembered || (weight > room && !grow())) {
            Arrays.fill(values, 0, Math.min(values.length, inputs.size()), null);
            inputs.clear();
            recentResults.clear();
            weight = 0;
        }
        KeyTable.keyOf(rows, row, expression.slots, key);
        for (int i = 0; suffixes != null && i < key.length; i++) {
            key[i] = Slots.has(expression.readBySuffix, expression.slots[i]) ? suffixes.representative(key[i]) : key[i];
        }
        int known = inputs.size();
        int entry = expression.isVolatile ? known : inputs.add(key);
        if (entry == known) {
            if (entry == values.length) {
                values = Arrays.copyOf(values, 2 * entry);
                ids = Arrays.copyOf(ids, 2 * entry);
            }
            Value value = evaluate();
            values[entry] = value;
            ids[entry] = UNKNOWN;
            weight += value == null || value instanceof BooleanLiteral ? 0 : QueryTerms.weight(value);
        }
        return entry;
    }

    /** Tries to make room for what the memo holds, and as much again. */
    private boolean grow() {
        long more = Math.min(2 * weight, MAX_REMEMBERED_WEIGHT) - room;
        if (weight > MAX_REMEMBERED_WEIGHT || !execution.memory.canSpare(more)) {
            return false;
        }
        execution.memory.reserve(more, PURPOSE);
        room += more;
        return true;
    }

    private @Nullable Value evaluate() {
        execution.check();
        for (int i = 0; i < key.length; i++) {
            arguments[i] = execution.terms.value(key[i], reader);
        }
        try {
            return step.evaluate(solution);
        } catch (ValueExprEvaluationException e) {
            return null;
        }
    }
}
