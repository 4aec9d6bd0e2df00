package io.github.hdtsail;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.rdf4j.query.algebra.ArbitraryLengthPath;
import org.eclipse.rdf4j.query.algebra.Filter;
import org.eclipse.rdf4j.query.algebra.Join;
import org.eclipse.rdf4j.query.algebra.QueryModelNode;
import org.eclipse.rdf4j.query.algebra.StatementPattern;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.algebra.helpers.AbstractQueryModelVisitor;

/**
 * Turns a merge join back into a nested loop where RDF4J's optimizer should not have chosen it.
 *
 * <p>The optimizer takes an operator to be sorted whenever its operands are, which is false of a
 * UNION, a SERVICE or a hash join, and rows would be lost. It also overlooks bindings from outside:
 * a merge join in an OPTIONAL would scan a whole predicate for each outer row. So a merge join is
 * kept only over plain patterns, filtered or not, that share just the sorted variable and take
 * nothing from outside.
 */
final class MergeJoinGuard extends AbstractQueryModelVisitor<RuntimeException> {
    private final ScanOrders orders;

    MergeJoinGuard(ScanOrders orders) {
        this.orders = orders;
    }

    @Override
    public void meet(Join join) {
        if (join.isMergeJoin() && !isSound(join)) {
            join.setMergeJoin(false);
        }
        join.visitChildren(this);
    }

    @Override
    public void meet(StatementPattern pattern) {
        QueryModelNode reader = pattern.getParentNode();
        while (reader instanceof Filter) {
            reader = reader.getParentNode();
        }
        if (!(reader instanceof Join join && join.isMergeJoin())) {
            pattern.setOrder(null);
        }
    }

    private boolean isSound(Join join) {
        List<StatementPattern> patterns = new ArrayList<>();
        if (isInPath(join) || !collectSortedPatterns(join, patterns)) {
            return false;
        }
        String key = patterns.get(0).getOrder().getName();
        Set<String> taken = OuterBindings.of(join);
        for (StatementPattern pattern : patterns) {
            Set<String> variables = variables(pattern);
            if (!key.equals(pattern.getOrder().getName())
                    || !variables.contains(key)
                    || !Collections.disjoint(variables, taken)) {
                return false;
            }
            variables.remove(key);
            taken.addAll(variables);
        }
        return true;
    }

    /** Returns false if the operand is anything but sorted patterns, filtered and merged. */
    private boolean collectSortedPatterns(TupleExpr operand, List<StatementPattern> patterns) {
        if (operand instanceof StatementPattern pattern) {
            patterns.add(pattern);
            return pattern.getStatementOrder() != null
                    && orders.supported(
                                    pattern.getSubjectVar().hasValue(),
                                    pattern.getPredicateVar().hasValue(),
                                    pattern.getObjectVar().hasValue())
                            .contains(pattern.getStatementOrder());
        }
        if (operand instanceof Filter filter) {
            return collectSortedPatterns(filter.getArg(), patterns);
        }
        return operand instanceof Join join
                && join.isMergeJoin()
                && !OuterBindings.isHashed(join.getRightArg())
                && collectSortedPatterns(join.getLeftArg(), patterns)
                && collectSortedPatterns(join.getRightArg(), patterns);
    }

    /** A path rewrites and binds the variables of its expression as it walks. */
    private static boolean isInPath(QueryModelNode node) {
        for (QueryModelNode above = node; above != null; above = above.getParentNode()) {
            if (above instanceof ArbitraryLengthPath) {
                return true;
            }
        }
        return false;
    }

    private static Set<String> variables(StatementPattern pattern) {
        Set<String> names = new HashSet<>();
        for (Var variable : pattern.getVarList()) {
            if (!variable.hasValue()) {
                names.add(variable.getName());
            }
        }
        return names;
    }
}
