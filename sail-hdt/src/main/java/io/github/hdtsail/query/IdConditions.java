package io.github.hdtsail.query;

import io.github.hdtsail.format.NodeReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.algebra.And;
import org.eclipse.rdf4j.query.algebra.BinaryValueOperator;
import org.eclipse.rdf4j.query.algebra.Bound;
import org.eclipse.rdf4j.query.algebra.Compare;
import org.eclipse.rdf4j.query.algebra.IsBNode;
import org.eclipse.rdf4j.query.algebra.IsLiteral;
import org.eclipse.rdf4j.query.algebra.IsURI;
import org.eclipse.rdf4j.query.algebra.ListMemberOperator;
import org.eclipse.rdf4j.query.algebra.Not;
import org.eclipse.rdf4j.query.algebra.Or;
import org.eclipse.rdf4j.query.algebra.SameTerm;
import org.eclipse.rdf4j.query.algebra.UnaryValueOperator;
import org.eclipse.rdf4j.query.algebra.ValueConstant;
import org.eclipse.rdf4j.query.algebra.ValueExpr;
import org.eclipse.rdf4j.query.algebra.Var;
import org.jspecify.annotations.Nullable;

/**
 * Builds one filter's condition. BOUND, sameTerm, isIRI, isLiteral, isBlank, and equality with anything but a literal
 * are decided on IDs, and combined by SPARQL's three-valued logic. Any other operand is RDF4J's to evaluate.
 */
final class IdConditions {
    private final Scope scope;
    private final Execution execution;
    private final ExpressionTranslator expressions;
    private long reads;
    private boolean onIds = true;
    private boolean isVolatile;

    IdConditions(Scope scope, Execution execution, ExpressionTranslator expressions) {
        this.scope = scope;
        this.execution = execution;
        this.expressions = expressions;
    }

    FilterTail filter(ValueExpr expr) {
        Condition condition = condition(expr);
        return new FilterTail(condition, reads, onIds, isVolatile);
    }

    private Condition condition(ValueExpr expr) {
        if (expr instanceof And and) {
            return either(condition(and.getLeftArg()), condition(and.getRightArg()), Condition.FALSE);
        } else if (expr instanceof Or or) {
            return either(condition(or.getLeftArg()), condition(or.getRightArg()), Condition.TRUE);
        } else if (expr instanceof Not not) {
            return negated(condition(not.getArg()));
        } else if (expr instanceof Bound bound) {
            Operand operand = operand(bound.getArg());
            return run -> (rows, row) -> Condition.of(operand.in(rows, row) != TermSpace.UNBOUND);
        } else if (expr instanceof SameTerm same && areTerms(same.getLeftArg(), same.getRightArg())) {
            return same(operand(same.getLeftArg()), operand(same.getRightArg()));
        } else if (expr instanceof Compare compare && isEquality(compare)) {
            return equality(compare);
        } else if (expr instanceof UnaryValueOperator test && kindTested(test) != null && areTerms(test.getArg())) {
            return ofKind(operand(test.getArg()), kindTested(test));
        }
        Values listed = expr instanceof ListMemberOperator ? allowedTerms(expr) : null;
        return listed != null ? member(listed) : evaluated(expr);
    }

    /** AND or OR: the decisive value wins even over an error. */
    private static Condition either(Condition left, Condition right, int decisive) {
        return run -> {
            Condition.Test first = left.open(run);
            Condition.Test second = right.open(run);
            return (rows, row) -> {
                int a = first.test(rows, row);
                int b = a == decisive ? a : second.test(rows, row);
                return b == decisive || a != Condition.ERROR ? b : a;
            };
        };
    }

    private static Condition negated(Condition condition) {
        return run -> {
            Condition.Test test = condition.open(run);
            return (rows, row) -> {
                int result = test.test(rows, row);
                return result == Condition.ERROR ? result : Condition.of(result == Condition.FALSE);
            };
        };
    }

    private static Condition same(Operand left, Operand right) {
        return run -> (rows, row) -> {
            long a = left.in(rows, row);
            long b = right.in(rows, row);
            return a == TermSpace.UNBOUND || b == TermSpace.UNBOUND ? Condition.ERROR : Condition.of(a == b);
        };
    }

    private boolean isEquality(Compare compare) {
        Compare.CompareOp operator = compare.getOperator();
        return (operator == Compare.CompareOp.EQ || operator == Compare.CompareOp.NE)
                && areTerms(compare.getLeftArg(), compare.getRightArg())
                && !(expressions.constant(compare.getLeftArg()) instanceof Literal)
                && !(expressions.constant(compare.getRightArg()) instanceof Literal);
    }

    private Condition equality(Compare compare) {
        Operand left = operand(compare.getLeftArg());
        Operand right = operand(compare.getRightArg());
        Condition identity =
                compare.getOperator() == Compare.CompareOp.EQ ? same(left, right) : negated(same(left, right));
        if (left.slot == Slots.NONE || right.slot == Slots.NONE) {
            return identity;
        }
        // Two literals can be equal without being the same.
        Condition bothLiterals =
                either(ofKind(left, TermSpace.Kind.LITERAL), ofKind(right, TermSpace.Kind.LITERAL), Condition.FALSE);
        Expression byValue = expressions.compile(compare, scope);
        return run -> {
            Condition.Test literals = bothLiterals.open(run);
            Condition.Test ids = identity.open(run);
            Evaluator values = new Evaluator(byValue, run);
            return (rows, row) ->
                    literals.test(rows, row) == Condition.TRUE ? values.truth(rows, row) : ids.test(rows, row);
        };
    }

    private static TermSpace.@Nullable Kind kindTested(UnaryValueOperator test) {
        if (test instanceof IsURI) {
            return TermSpace.Kind.IRI;
        }
        return test instanceof IsLiteral
                ? TermSpace.Kind.LITERAL
                : test instanceof IsBNode ? TermSpace.Kind.BLANK : null;
    }

    private static Condition ofKind(Operand operand, TermSpace.@Nullable Kind kind) {
        return run -> {
            NodeReader reader = run.space.newReader();
            return (rows, row) -> {
                long id = operand.in(rows, row);
                return id == TermSpace.UNBOUND ? Condition.ERROR : Condition.of(run.terms.kind(id, reader) == kind);
            };
        };
    }

    private Condition member(Values listed) {
        int slot = Long.numberOfTrailingZeros(listed.possible);
        long[] terms = listed.column(slot);
        reads |= listed.possible;
        return run -> (rows, row) -> {
            long id = rows.get(slot, row);
            return id == TermSpace.UNBOUND ? Condition.ERROR : Condition.of(Arrays.binarySearch(terms, id) >= 0);
        };
    }

    private Condition evaluated(ValueExpr expr) {
        Expression expression = expressions.compile(expr, scope);
        reads |= expression.reads;
        isVolatile |= expression.isVolatile;
        onIds = false;
        return run -> new Evaluator(expression, run)::truth;
    }

    /** Returns a node that every row that passes the condition joins with exactly once, or null. */
    @Nullable
    Node implied(ValueExpr expr) {
        if (expr instanceof SameTerm same && isVariable(same.getLeftArg()) && isVariable(same.getRightArg())) {
            int first = operand(same.getLeftArg()).slot;
            int second = operand(same.getRightArg()).slot;
            return first == second ? null : new Alias(first, second);
        }
        return allowedTerms(expr);
    }

    /** Returns the terms, in ascending order, if the condition says just that one variable is among them. */
    private @Nullable Values allowedTerms(ValueExpr expr) {
        if (expr instanceof Or or) {
            Values left = allowedTerms(or.getLeftArg());
            Values right = left == null ? null : allowedTerms(or.getRightArg());
            if (left == null || right == null || left.possible != right.possible) {
                return null;
            }
            int slot = Long.numberOfTrailingZeros(left.possible);
            return Values.of(
                    slot,
                    LongStream.concat(Arrays.stream(left.column(slot)), Arrays.stream(right.column(slot)))
                            .sorted()
                            .distinct()
                            .toArray());
        }
        List<ValueExpr> operands = comparedTerms(expr);
        if (operands.isEmpty() || !isVariable(operands.get(0))) {
            return null;
        }
        long[] terms = new long[operands.size() - 1];
        for (int i = 0; i < terms.length; i++) {
            Value value = expressions.constant(operands.get(i + 1));
            if (value == null || !(value.isIRI() || expr instanceof SameTerm)) {
                return null;
            }
            terms[i] = execution.terms.id(value);
        }
        return Values.of(
                operand(operands.get(0)).slot,
                Arrays.stream(terms).sorted().distinct().toArray());
    }

    /** Returns the operands of an IN, an equality or a sameTerm, with a variable first if it can be. */
    private List<ValueExpr> comparedTerms(ValueExpr expr) {
        if (expr instanceof ListMemberOperator in) {
            return in.getArguments();
        }
        if (expr instanceof SameTerm
                || (expr instanceof Compare compare && compare.getOperator() == Compare.CompareOp.EQ)) {
            ValueExpr left = ((BinaryValueOperator) expr).getLeftArg();
            ValueExpr right = ((BinaryValueOperator) expr).getRightArg();
            return isVariable(left) ? List.of(left, right) : List.of(right, left);
        }
        return List.of();
    }

    private boolean isVariable(ValueExpr expr) {
        return expr instanceof Var && expressions.constant(expr) == null;
    }

    private static boolean areTerms(ValueExpr... operands) {
        return Arrays.stream(operands).allMatch(operand -> operand instanceof Var || operand instanceof ValueConstant);
    }

    private Operand operand(ValueExpr expr) {
        Value value = expressions.constant(expr);
        if (value != null) {
            return new Operand(Slots.NONE, execution.terms.id(value));
        }
        int slot = scope.slot((Var) expr);
        reads |= Slots.of(slot);
        return new Operand(slot, TermSpace.UNBOUND);
    }

    /** A variable, or else a constant. */
    private record Operand(int slot, long term) {
        long in(Batch rows, int row) {
            return slot == Slots.NONE ? term : rows.get(slot, row);
        }
    }
}
