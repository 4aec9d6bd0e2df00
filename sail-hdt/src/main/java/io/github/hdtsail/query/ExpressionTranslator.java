package io.github.hdtsail.query;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.algebra.AggregateOperator;
import org.eclipse.rdf4j.query.algebra.And;
import org.eclipse.rdf4j.query.algebra.BNodeGenerator;
import org.eclipse.rdf4j.query.algebra.Datatype;
import org.eclipse.rdf4j.query.algebra.Exists;
import org.eclipse.rdf4j.query.algebra.FunctionCall;
import org.eclipse.rdf4j.query.algebra.Lang;
import org.eclipse.rdf4j.query.algebra.Not;
import org.eclipse.rdf4j.query.algebra.QueryModelNode;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.ValueConstant;
import org.eclipse.rdf4j.query.algebra.ValueExpr;
import org.eclipse.rdf4j.query.algebra.ValueExprTripleRef;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.algebra.evaluation.function.FunctionRegistry;
import org.eclipse.rdf4j.query.algebra.helpers.AbstractQueryModelVisitor;
import org.jspecify.annotations.Nullable;

/**
 * Translates expressions and filters. An EXISTS becomes a join, tests that IDs can decide are decided on IDs, and the
 * rest is left to RDF4J's functions.
 */
final class ExpressionTranslator {
    private final Execution execution;
    private final Translator translator;
    private final PatternTranslator patterns;
    private boolean sawVolatile;

    ExpressionTranslator(Execution execution, Translator translator, PatternTranslator patterns) {
        this.execution = execution;
        this.translator = translator;
        this.patterns = patterns;
    }

    boolean sawVolatile() {
        return sawVolatile;
    }

    /** Returns the expression that reads one slot. */
    Expression variable(int slot) {
        return new Expression(new Var("value"), Map.of("value", slot), 0, false, execution);
    }

    /** Returns the block with the filter, and with the joins that the filter implies. */
    Block filter(Block block, ValueExpr condition, Scope scope) {
        if (condition instanceof And and) {
            return filter(filter(block, and.getLeftArg(), scope), and.getRightArg(), scope);
        }
        Block filtered = block.then(conditions(condition, scope));
        Node implied = new IdConditions(scope, execution, this).implied(condition);
        if (implied == null) {
            implied = new TextConditions(block, scope, execution.engine.store().dictionary(), this).implied(condition);
        }
        return implied != null && (implied.certain & ~block.certainOfParts()) == 0
                ? filtered.implying(implied)
                : filtered;
    }

    /** Returns the tails that keep the rows for which a condition is true. */
    List<Tail> conditions(ValueExpr condition, Scope scope) {
        List<Tail> tails = new ArrayList<>();
        if (condition instanceof And and) {
            tails.addAll(conditions(and.getLeftArg(), scope));
            tails.addAll(conditions(and.getRightArg(), scope));
        } else if ((condition instanceof Not not ? not.getArg() : condition) instanceof Exists exists) {
            tails.add(ExistsTail.filter(
                    translator.translate(exists.getSubQuery(), scope),
                    translator.substitution(exists, scope),
                    condition instanceof Not));
        } else {
            tails.add(new IdConditions(scope, execution, this).filter(withoutExists(condition, scope, tails)));
        }
        return tails;
    }

    /** Translates an expression. Each EXISTS in it adds a tail, which must run before it. */
    Expression expression(ValueExpr source, Scope scope, List<Tail> before) {
        return compile(withoutExists(source, scope, before), scope);
    }

    /** Returns the value of a constant, or null. */
    @Nullable
    Value constant(ValueExpr expr) {
        if (expr instanceof ValueConstant constant) {
            return constant.getValue();
        }
        return expr instanceof Var variable ? patterns.constant(variable) : null;
    }

    private ValueExpr withoutExists(ValueExpr source, Scope scope, List<Tail> before) {
        if (new Survey(source).exists.isEmpty()) {
            return source;
        }
        // A copy, since RDF4J may yet have to evaluate the original. The holder gives even the root a parent.
        Not holder = new Not(source.clone());
        for (Exists exists : new Survey(holder).exists) {
            Var flag = new Var("-exists-" + execution.slotCount(), true);
            int slot = scope.slot(flag);
            before.add(ExistsTail.flag(
                    translator.translate(exists.getSubQuery(), scope), translator.substitution(exists, scope), slot));
            exists.replaceWith(flag);
        }
        return holder.getArg();
    }

    /** Translates an expression without EXISTS. */
    Expression compile(ValueExpr expr, Scope scope) {
        Survey survey = new Survey(expr);
        Map<String, Integer> slots = new LinkedHashMap<>();
        long read = 0;
        long readInFull = 0;
        for (Var variable : survey.variables) {
            int slot = scope.slot(variable);
            slots.put(variable.getName(), slot);
            QueryModelNode reader = variable.getParentNode();
            if (expr instanceof Var || !(reader instanceof Lang || reader instanceof Datatype)) {
                readInFull |= Slots.of(slot);
            }
            read |= Slots.of(slot);
        }
        sawVolatile |= survey.isVolatile;
        return new Expression(expr, slots, read & ~readInFull, survey.isVolatile, execution);
    }

    /** What an expression holds, outside of its EXISTS. */
    private static final class Survey extends AbstractQueryModelVisitor<RuntimeException> {
        final List<Var> variables = new ArrayList<>();
        final List<Exists> exists = new ArrayList<>();
        boolean isVolatile;

        Survey(ValueExpr expr) {
            expr.visit(this);
        }

        @Override
        public void meet(Var variable) {
            if (!variable.hasValue()) {
                variables.add(variable);
            }
        }

        @Override
        public void meet(Exists node) {
            exists.add(node);
        }

        @Override
        public void meet(BNodeGenerator node) {
            if (node.getNodeIdExpr() != null) {
                // RDF4J derives its label from the whole solution.
                throw new NotNative();
            }
            isVolatile = true;
        }

        @Override
        public void meet(FunctionCall call) {
            isVolatile |= FunctionRegistry.getInstance()
                    .get(call.getURI())
                    .orElseThrow(NotNative::new)
                    .mustReturnDifferentResult();
            call.visitChildren(this);
        }

        @Override
        protected void meetNode(QueryModelNode node) {
            if (node instanceof TupleExpr || node instanceof AggregateOperator || node instanceof ValueExprTripleRef) {
                throw new NotNative();
            }
            node.visitChildren(this);
        }
    }
}
