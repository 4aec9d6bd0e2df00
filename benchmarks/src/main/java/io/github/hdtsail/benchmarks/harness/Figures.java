package io.github.hdtsail.benchmarks.harness;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Named numbers, and their way from a child JVM's standard output to its parent. */
public final class Figures {
    /** Sets our lines apart from whatever an engine prints. */
    private static final String MARK = "@figure";

    private final Map<String, Double> values = new LinkedHashMap<>();

    /** In a child JVM, sends a figure to the parent. */
    public static void report(String name, double value) {
        System.out.println("\n" + MARK + "\t" + name + "\t" + value);
    }

    static Figures parse(List<String> lines) {
        Figures figures = new Figures();
        for (String line : lines) {
            String[] cells = line.split("\t", -1);
            if (cells[0].equals(MARK)) {
                figures.put(cells[1], Double.parseDouble(cells[2]));
            }
        }
        return figures;
    }

    /** Sets a figure. */
    public void put(String name, double value) {
        values.put(name, value);
    }

    /** Sets all of another's figures. */
    public void putAll(Figures other) {
        values.putAll(other.values);
    }

    /** Returns the names, in the order in which they were first set. */
    public List<String> names() {
        return List.copyOf(values.keySet());
    }

    /** Tells whether a figure was measured. */
    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** Returns a figure that must have been measured. */
    public double get(String name) {
        Double value = values.get(name);
        if (value == null) {
            throw new IllegalStateException("No figure '" + name + "' among " + values.keySet());
        }
        return value;
    }
}
