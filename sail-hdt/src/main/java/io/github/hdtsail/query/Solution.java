package io.github.hdtsail.query;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.AbstractBindingSet;
import org.eclipse.rdf4j.query.Binding;
import org.eclipse.rdf4j.query.impl.SimpleBinding;
import org.jspecify.annotations.Nullable;

/** A binding set as two arrays. Solutions of one query share the names, and a null value is unbound. */
final class Solution extends AbstractBindingSet {
    private static final long serialVersionUID = 1L;

    private final String[] names;
    private final @Nullable Value[] values;

    Solution(String[] names, @Nullable Value[] values) {
        this.names = names;
        this.values = values;
    }

    @Nullable
    Value value(int index) {
        return values[index];
    }

    @Override
    public @Nullable Value getValue(String name) {
        for (int i = 0; i < names.length; i++) {
            if (names[i].equals(name)) {
                return values[i];
            }
        }
        return null;
    }

    @Override
    public boolean hasBinding(String name) {
        return getValue(name) != null;
    }

    @Override
    public @Nullable Binding getBinding(String name) {
        Value value = getValue(name);
        return value == null ? null : new SimpleBinding(name, value);
    }

    @Override
    public Set<String> getBindingNames() {
        Set<String> bound = new LinkedHashSet<>();
        forEach(binding -> bound.add(binding.getName()));
        return bound;
    }

    @Override
    public Iterator<Binding> iterator() {
        List<Binding> bindings = new ArrayList<>(names.length);
        for (int i = 0; i < names.length; i++) {
            if (values[i] != null) {
                bindings.add(new SimpleBinding(names[i], values[i]));
            }
        }
        return bindings.iterator();
    }

    @Override
    public int size() {
        int size = 0;
        for (Value value : values) {
            size += value == null ? 0 : 1;
        }
        return size;
    }
}
