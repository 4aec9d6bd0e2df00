package io.github.hdtsail.query;

import io.github.hdtsail.format.NodeReader;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.algebra.BinaryTupleOperator;
import org.eclipse.rdf4j.query.algebra.BindingSetAssignment;
import org.eclipse.rdf4j.query.algebra.Difference;
import org.eclipse.rdf4j.query.algebra.Join;
import org.eclipse.rdf4j.query.algebra.Projection;
import org.eclipse.rdf4j.query.algebra.QueryModelNode;
import org.eclipse.rdf4j.query.algebra.Slice;
import org.eclipse.rdf4j.query.algebra.StatementPattern;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryBindingSet;
import org.eclipse.rdf4j.query.algebra.evaluation.optimizer.BindingAssignerOptimizer;
import org.eclipse.rdf4j.query.algebra.helpers.AbstractQueryModelVisitor;

/**
 * Answers an EXISTS as SPARQL defines it: by putting a row's terms in place of the variables and planning what results.
 * That costs microseconds for each distinct row, so it serves only where a join would give another answer.
 */
final class Substitution {
    private static final int MAX_REMEMBERED = 1 << 12;

    private final TupleExpr pattern;
    private final BindingSet given;
    private final Map<String, Integer> variables = new HashMap<>();

    /** Whether it has a subquery or a MINUS, which would run on its own and so before the substitution. */
    private boolean summarises;

    /** Whether it has a nested group, which must see a variable only in the rows that bind it outside. */
    private boolean nests;

    /** Takes the pattern of an EXISTS that has been translated in this scope, and the query's initial bindings. */
    Substitution(TupleExpr pattern, Scope scope, BindingSet given) {
        this.pattern = pattern;
        this.given = given;
        pattern.visit(new AbstractQueryModelVisitor<RuntimeException>() {
            @Override
            protected void meetNode(QueryModelNode node) {
                summarises |= (node instanceof Projection select && select.isSubquery()) || node instanceof Difference;
                nests |= node.getParentNode() instanceof BinaryTupleOperator
                        && !(node instanceof StatementPattern || node instanceof Join);
                if (node instanceof Var variable) {
                    variables.put(variable.getName(), scope.find(variable.getName()));
                } else if (node instanceof BindingSetAssignment values) {
                    values.getBindingNames().forEach(name -> variables.put(name, scope.find(name)));
                }
                node.visitChildren(this);
            }
        });
    }

    /** Tells whether rows that bind these of the pattern's slots, always or sometimes, need this way. */
    boolean isNeeded(long certain, long possible) {
        return (summarises && possible != 0) || (nests && possible != certain);
    }

    /** Returns whether the pattern has a match, for rows that may bind these slots. */
    Condition exists(long slotMask) {
        int[] slots = Slots.toArray(slotMask);
        return execution -> {
            KeyTable asked = new KeyTable(slots.length, execution, "EXISTS");
            BitSet answers = new BitSet();
            long[] key = new long[slots.length];
            NodeReader reader = execution.space.newReader();
            return (rows, row) -> {
                if (asked.size() == MAX_REMEMBERED) {
                    asked.clear();
                }
                int known = asked.size();
                int number = asked.add(KeyTable.keyOf(rows, row, slots, key));
                if (number == known) {
                    QueryBindingSet bindings = new QueryBindingSet(given);
                    variables.forEach((name, slot) -> {
                        if (Slots.has(slotMask, slot) && rows.get(slot, row) != TermSpace.UNBOUND) {
                            bindings.setBinding(name, execution.terms.value(rows.get(slot, row), reader));
                        }
                    });
                    answers.set(number, matches(bindings, execution));
                }
                return Condition.of(answers.get(number));
            };
        };
    }

    private boolean matches(BindingSet bindings, Execution outer) {
        TupleExpr substituted = new Slice(pattern.clone(), 0, 1);
        new BindingAssignerOptimizer().optimize(substituted, null, bindings);
        Execution inner = outer.nested();
        try {
            return new NativeQuery(substituted, bindings, inner)
                            .plan
                            .start(inner)
                            .next()
                    != null;
        } catch (NotNative e) {
            try (CloseableIteration<BindingSet> rows =
                    outer.strategy.precompile(substituted, outer.context).evaluate(bindings)) {
                return rows.hasNext();
            }
        } finally {
            inner.end();
        }
    }
}
