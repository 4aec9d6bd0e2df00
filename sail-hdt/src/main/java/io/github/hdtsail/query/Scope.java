package io.github.hdtsail.query;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.rdf4j.query.algebra.Var;

/** The slots of the variables of one query or subquery. */
final class Scope {
    private final Execution execution;
    private final Map<Integer, String> labels;
    private final Map<String, Integer> slots = new HashMap<>();
    private long anonymous;

    /** Starts an empty scope, which adds the names of its slots to the labels. */
    Scope(Execution execution, Map<Integer, String> labels) {
        this.execution = execution;
        this.labels = labels;
    }

    /** Starts a scope that has nothing in common with this one until it is told to. */
    Scope nested() {
        return new Scope(execution, labels);
    }

    void define(String name, int slot) {
        slots.put(name, slot);
    }

    int slot(String name) {
        Integer slot = slots.get(name);
        if (slot == null) {
            slot = execution.newSlot();
            slots.put(name, slot);
            labels.put(slot, name);
        }
        return slot;
    }

    int slot(Var variable) {
        int slot = slot(variable.getName());
        if (variable.isAnonymous()) {
            anonymous |= Slots.of(slot);
            labels.remove(slot);
        }
        return slot;
    }

    /** Returns the slot of a name, or none if nothing has used it. */
    int find(String name) {
        return slots.getOrDefault(name, Slots.NONE);
    }

    long find(Set<String> names) {
        long mask = 0;
        for (String name : names) {
            mask |= Slots.of(find(name));
        }
        return mask;
    }

    /** Returns the slots that {@code *} stands for. */
    long named() {
        return find(slots.keySet()) & ~anonymous;
    }
}
