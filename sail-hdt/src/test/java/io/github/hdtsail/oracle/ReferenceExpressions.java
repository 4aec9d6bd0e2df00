package io.github.hdtsail.oracle;

import java.util.IdentityHashMap;
import java.util.Map;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.transaction.QueryEvaluationMode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.BooleanLiteral;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.query.algebra.And;
import org.eclipse.rdf4j.query.algebra.Exists;
import org.eclipse.rdf4j.query.algebra.Not;
import org.eclipse.rdf4j.query.algebra.Or;
import org.eclipse.rdf4j.query.algebra.ValueExpr;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryValueEvaluationStep;
import org.eclipse.rdf4j.query.algebra.evaluation.TripleSource;
import org.eclipse.rdf4j.query.algebra.evaluation.ValueExprEvaluationException;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.DefaultEvaluationStrategy;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.QueryEvaluationContext;
import org.eclipse.rdf4j.query.algebra.evaluation.util.QueryEvaluationUtility;

/** RDF4J's functions and operators, with EXISTS answered by the reference. */
final class ReferenceExpressions extends DefaultEvaluationStrategy {
    private final ReferenceEvaluator evaluator;
    private final Map<ValueExpr, QueryValueEvaluationStep> compiled = new IdentityHashMap<>();

    ReferenceExpressions(ReferenceEvaluator evaluator) {
        super(new NoTriples(), null);
        this.evaluator = evaluator;
        setQueryEvaluationMode(QueryEvaluationMode.STRICT);
    }

    /** Returns the value, or null for an error. */
    Value value(ValueExpr expression, Solution row) {
        try {
            return compiled.computeIfAbsent(
                            expression, key -> precompile(key, new QueryEvaluationContext.Minimal(null)))
                    .evaluate(row.toBindingSet());
        } catch (ValueExprEvaluationException e) {
            return null;
        }
    }

    boolean holds(ValueExpr condition, Solution row) {
        Value value = value(condition, row);
        return value != null
                && QueryEvaluationUtility.getEffectiveBooleanValue(value).orElse(false);
    }

    @Override
    public QueryValueEvaluationStep precompile(ValueExpr expression, QueryEvaluationContext context) {
        if (expression instanceof Exists exists) {
            return row -> BooleanLiteral.valueOf(
                    !evaluator.solutions(exists.getSubQuery(), Solution.of(row)).isEmpty());
        }
        if (expression instanceof And and) {
            // RDF4J's own takes a left operand without a truth value for true.
            return precompile(
                    new Not(new Or(
                            new Not(and.getLeftArg().clone()),
                            new Not(and.getRightArg().clone()))),
                    context);
        }
        QueryValueEvaluationStep step;
        try {
            step = super.precompile(expression, context);
        } catch (ValueExprEvaluationException e) {
            step = row -> null;
        }
        return strict(step);
    }

    /** RDF4J's IF gives null for an error in its condition, which the operators above it do not expect. */
    private static QueryValueEvaluationStep strict(QueryValueEvaluationStep step) {
        return row -> {
            Value value = step.evaluate(row);
            if (value == null) {
                throw new ValueExprEvaluationException();
            }
            return value;
        };
    }

    private static final class NoTriples implements TripleSource {
        @Override
        public CloseableIteration<? extends Statement> getStatements(Resource s, IRI p, Value o, Resource... graphs) {
            throw new AssertionError("An expression has read triples");
        }

        @Override
        public ValueFactory getValueFactory() {
            return SimpleValueFactory.getInstance();
        }
    }
}
