package io.github.hdtsail;

import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.query.algebra.evaluation.function.Function;
import org.eclipse.rdf4j.query.algebra.evaluation.function.FunctionRegistry;

/** A SPARQL function that returns its argument and counts its calls. It is registered until it is closed. */
final class CountingFunction implements Function, AutoCloseable {
    final AtomicLong calls = new AtomicLong();
    private final String name;
    private final boolean deterministic;

    /** Registers the function as {@code :name}. */
    CountingFunction(String name, boolean deterministic) {
        this.name = name;
        this.deterministic = deterministic;
        FunctionRegistry.getInstance().add(this);
    }

    @Override
    public String getURI() {
        return Fixture.NAMESPACE + name;
    }

    @Override
    public boolean mustReturnDifferentResult() {
        return !deterministic;
    }

    @Override
    @SuppressWarnings("deprecation")
    public Value evaluate(ValueFactory values, Value... arguments) {
        calls.incrementAndGet();
        return arguments[0];
    }

    @Override
    public void close() {
        FunctionRegistry.getInstance().remove(this);
    }
}
