package io.github.hdtsail.oracle;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.impl.MapBindingSet;

/** A solution mapping, which is never changed. */
record Solution(Map<String, Value> values) {
    static final Solution EMPTY = new Solution(Map.of());

    static Solution of(BindingSet bindings) {
        Map<String, Value> values = new HashMap<>();
        for (String name : bindings.getBindingNames()) {
            if (bindings.getValue(name) != null) {
                values.put(name, bindings.getValue(name));
            }
        }
        return new Solution(values);
    }

    Value get(String name) {
        return values.get(name);
    }

    boolean binds(String name) {
        return values.containsKey(name);
    }

    /** Returns the value of a constant or of a bound variable, or else null. */
    Value get(Var variable) {
        return variable.hasValue() ? variable.getValue() : get(variable.getName());
    }

    /** Adds a binding, unless the value is null. */
    Solution with(String name, Value value) {
        return value == null ? this : merge(new Solution(Map.of(name, value)));
    }

    Solution only(Predicate<String> names) {
        Map<String, Value> kept = new HashMap<>(values);
        kept.keySet().removeIf(names.negate());
        return new Solution(kept);
    }

    Solution merge(Solution other) {
        Map<String, Value> merged = new HashMap<>(values);
        merged.putAll(other.values);
        return new Solution(merged);
    }

    boolean isCompatibleWith(Solution other) {
        for (Map.Entry<String, Value> binding : values.entrySet()) {
            Value value = other.get(binding.getKey());
            if (value != null && !value.equals(binding.getValue())) {
                return false;
            }
        }
        return true;
    }

    boolean sharesAVariableWith(Solution other) {
        return !Collections.disjoint(values.keySet(), other.values.keySet());
    }

    BindingSet toBindingSet() {
        MapBindingSet bindings = new MapBindingSet();
        values.forEach(bindings::addBinding);
        return bindings;
    }

    @Override
    public String toString() {
        return RandomData.abbreviate(new TreeMap<>(values).toString());
    }
}
