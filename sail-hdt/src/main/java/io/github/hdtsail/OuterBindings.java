package io.github.hdtsail;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.rdf4j.query.algebra.ArbitraryLengthPath;
import org.eclipse.rdf4j.query.algebra.Join;
import org.eclipse.rdf4j.query.algebra.LeftJoin;
import org.eclipse.rdf4j.query.algebra.QueryModelNode;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.UnaryTupleOperator;
import org.eclipse.rdf4j.query.algebra.helpers.TupleExprs;

/** Finds the variables that RDF4J may have bound by the time it evaluates a node of a plan. */
final class OuterBindings {
    private OuterBindings() {}

    static Set<String> of(QueryModelNode node) {
        Set<String> names = new HashSet<>();
        QueryModelNode child = node;
        for (QueryModelNode parent = node.getParentNode(); parent != null; parent = parent.getParentNode()) {
            addPassedDown(parent, child, names);
            child = parent;
        }
        return names;
    }

    private static void addPassedDown(QueryModelNode parent, QueryModelNode child, Set<String> names) {
        if (parent instanceof Join join) {
            if (child == join.getRightArg() && !join.isMergeJoin() && !isHashed(join.getRightArg())) {
                names.addAll(join.getLeftArg().getBindingNames());
            }
        } else if (parent instanceof LeftJoin join) {
            if (child != join.getLeftArg()) {
                names.addAll(
                        child == join.getRightArg() ? join.getLeftArg().getBindingNames() : join.getBindingNames());
            }
        } else if (parent instanceof UnaryTupleOperator operator) {
            // Any child but the operand is an expression, which may hold an EXISTS.
            if (child != operator.getArg()) {
                names.addAll(operator.getArg().getBindingNames());
            }
        } else if (parent instanceof ArbitraryLengthPath path) {
            // A path is walked step by step from its subject, or from its object if only that is known.
            boolean backwards =
                    path.getObjectVar().hasValue() && !path.getSubjectVar().hasValue();
            names.add((backwards ? path.getObjectVar() : path.getSubjectVar()).getName());
        }
    }

    /** Returns whether RDF4J evaluates this right operand of a join on its own, into a hash table. */
    static boolean isHashed(TupleExpr operand) {
        return TupleExprs.isVariableScopeChange(operand) || TupleExprs.containsSubquery(operand);
    }
}
