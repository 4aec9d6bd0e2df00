package io.github.hdtsail.query;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.Dataset;
import org.eclipse.rdf4j.query.algebra.ValueExpr;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryValueEvaluationStep;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.QueryEvaluationContext;
import org.jspecify.annotations.Nullable;

/** One of RDF4J's value expressions, without any EXISTS, and the slots of its variables. */
final class Expression {
    final String[] names;
    final int[] slots;
    final long reads;

    /** The slots of which only the language or the datatype is read. */
    final long readBySuffix;

    /** Whether two calls on the same input may differ. */
    final boolean isVolatile;

    private final ValueExpr tree;

    /** Compiled to find out that it can be, and kept for the first thread. Compiled forms may have state. */
    private @Nullable QueryValueEvaluationStep spare;

    Expression(
            ValueExpr tree,
            Map<String, Integer> variables,
            long readBySuffix,
            boolean isVolatile,
            Execution execution) {
        this.tree = tree;
        this.readBySuffix = readBySuffix;
        this.isVolatile = isVolatile;
        names = variables.keySet().toArray(new String[0]);
        slots = new int[names.length];
        Arrays.setAll(slots, i -> Objects.requireNonNull(variables.get(names[i])));
        reads = Slots.of(slots);
        try {
            spare = compile(execution);
        } catch (Abort e) {
            throw e;
        } catch (RuntimeException e) {
            // An unknown function or a bad pattern: RDF4J decides what becomes of the query.
            throw new NotNative();
        }
    }

    /** Returns the slot if the expression is just a variable. */
    int variable() {
        return tree instanceof Var && slots.length == 1 ? slots[0] : Slots.NONE;
    }

    /** Returns a form for one thread, to be evaluated on a {@link Solution} of the expression's names. */
    synchronized QueryValueEvaluationStep compile(Execution execution) {
        QueryValueEvaluationStep compiled = spare;
        spare = null;
        return compiled != null ? compiled : execution.strategy.precompile(tree, new Context(execution));
    }

    /** Finds variables by their index, and not by their name for every row. */
    final class Context implements QueryEvaluationContext {
        final QueryMemory memory;
        private final QueryEvaluationContext query;

        Context(Execution execution) {
            memory = execution.memory;
            query = execution.context;
        }

        @Override
        public Literal getNow() {
            return query.getNow();
        }

        @Override
        public Dataset getDataset() {
            return query.getDataset();
        }

        @Override
        public Predicate<BindingSet> hasBinding(String name) {
            Function<BindingSet, @Nullable Value> value = getValue(name);
            return bindings -> value.apply(bindings) != null;
        }

        @Override
        public Function<BindingSet, @Nullable Value> getValue(String name) {
            int index = Arrays.asList(names).indexOf(name);
            return bindings -> index >= 0 && bindings instanceof Solution solution ? solution.value(index) : null;
        }
    }
}
