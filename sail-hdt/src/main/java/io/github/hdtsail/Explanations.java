package io.github.hdtsail;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Set;
import org.eclipse.rdf4j.query.algebra.Service;
import org.eclipse.rdf4j.query.algebra.StatementPattern;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.algebra.helpers.AbstractQueryModelVisitor;
import org.eclipse.rdf4j.query.algebra.helpers.QueryModelTreeToGenericPlanNode;
import org.eclipse.rdf4j.query.explanation.Explanation;
import org.eclipse.rdf4j.query.explanation.ExplanationImpl;
import org.eclipse.rdf4j.sail.SailException;

/** Describes query plans for {@code explain()}. */
final class Explanations {
    private Explanations() {}

    /**
     * Marks each pattern with the index that it is expected to read. Running the plan replaces a mark
     * by the index last read.
     */
    static void nameIndexes(TupleExpr plan, StatementSource source) {
        plan.visit(new AbstractQueryModelVisitor<RuntimeException>() {
            @Override
            public void meet(StatementPattern pattern) {
                Set<String> outer = OuterBindings.of(pattern);
                pattern.setIndexName(source.indexName(
                        isBound(pattern.getSubjectVar(), outer),
                        isBound(pattern.getPredicateVar(), outer),
                        isBound(pattern.getObjectVar(), outer),
                        pattern.getStatementOrder()));
            }

            @Override
            public void meet(Service service) {
                // Its patterns are another endpoint's to answer.
            }
        });
    }

    private static boolean isBound(Var variable, Set<String> outer) {
        return variable.hasValue() || outer.contains(variable.getName());
    }

    static Explanation of(TupleExpr plan, boolean timedOut) {
        QueryModelTreeToGenericPlanNode converter = new QueryModelTreeToGenericPlanNode(plan);
        plan.visit(converter);
        // RDF4J 5.3 added the plan as a third parameter, and dropped the constructor without it.
        Object[] arguments = {converter.getGenericPlanNode(), timedOut, plan};
        Constructor<?> constructor = ExplanationImpl.class.getConstructors()[0];
        try {
            return (Explanation) constructor.newInstance(Arrays.copyOf(arguments, constructor.getParameterCount()));
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            throw new SailException("Queries cannot be explained on this version of RDF4J", e);
        }
    }
}
