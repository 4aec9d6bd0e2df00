package io.github.hdtsail.query;

import java.util.function.Supplier;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.BooleanLiteral;
import org.eclipse.rdf4j.query.algebra.And;
import org.eclipse.rdf4j.query.algebra.If;
import org.eclipse.rdf4j.query.algebra.ValueExpr;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryValueEvaluationStep;
import org.eclipse.rdf4j.query.algebra.evaluation.ValueExprEvaluationException;
import org.eclipse.rdf4j.query.algebra.evaluation.util.QueryEvaluationUtil;

/**
 * Makes a type error an error for its one solution, as SPARQL has it. RDF4J departs from that in three places: it
 * throws while compiling if the operands are constants, its IF gives null, and its {@code &&} takes a left operand
 * without a truth value for true.
 */
final class ExpressionErrors {
    private ExpressionErrors() {}

    /** Compiles one node of an expression with RDF4J's compiler, and corrects the result. */
    static QueryValueEvaluationStep compile(ValueExpr expr, Supplier<QueryValueEvaluationStep> compiler) {
        QueryValueEvaluationStep step;
        try {
            step = expr instanceof If ? neverNull(compiler.get()) : compiler.get();
        } catch (ValueExprEvaluationException e) {
            return bindings -> {
                throw e;
            };
        }
        return expr.getParentNode() instanceof And ? truthOf(step) : step;
    }

    private static QueryValueEvaluationStep neverNull(QueryValueEvaluationStep step) {
        return bindings -> {
            Value value = step.evaluate(bindings);
            if (value == null) {
                throw new ValueExprEvaluationException("The condition of IF has no truth value");
            }
            return value;
        };
    }

    private static QueryValueEvaluationStep truthOf(QueryValueEvaluationStep step) {
        return bindings ->
                BooleanLiteral.valueOf(QueryEvaluationUtil.getEffectiveBooleanValue(step.evaluate(bindings)));
    }
}
