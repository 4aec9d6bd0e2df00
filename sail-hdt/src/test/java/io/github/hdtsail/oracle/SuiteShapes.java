package io.github.hdtsail.oracle;

import java.util.Collections;
import org.eclipse.rdf4j.query.algebra.BindingSetAssignment;
import org.eclipse.rdf4j.query.algebra.Count;
import org.eclipse.rdf4j.query.algebra.Difference;
import org.eclipse.rdf4j.query.algebra.Exists;
import org.eclipse.rdf4j.query.algebra.Extension;
import org.eclipse.rdf4j.query.algebra.Filter;
import org.eclipse.rdf4j.query.algebra.Group;
import org.eclipse.rdf4j.query.algebra.Join;
import org.eclipse.rdf4j.query.algebra.LeftJoin;
import org.eclipse.rdf4j.query.algebra.Not;
import org.eclipse.rdf4j.query.algebra.Projection;
import org.eclipse.rdf4j.query.algebra.SingletonSet;
import org.eclipse.rdf4j.query.algebra.TupleExpr;

/** The shapes on which the specification and RDF4J's test suite disagree. That suite tests them instead. */
final class SuiteShapes {
    private SuiteShapes() {}

    static void refuse(TupleExpr node) {
        if ((node instanceof Join join && (usesEarlierBind(join) || isValuesAfterExists(join)))
                || (node instanceof LeftJoin optional
                        && (isLeadingSubquery(optional) || endsInMinusOnOuterVariable(optional)))
                || (node instanceof Group group && countsValues(group))) {
            throw new Undecided("RDF4J's suite departs from the specification");
        }
    }

    private static boolean usesEarlierBind(Join join) {
        TupleExpr node = join.getLeftArg();
        while (node instanceof Join || node instanceof Extension) {
            if (node instanceof Extension bind
                    && bind.getElements().stream()
                            .anyMatch(element ->
                                    join.getRightArg().getBindingNames().contains(element.getName()))) {
                return true;
            }
            node = node instanceof Join earlier ? earlier.getLeftArg() : ((Extension) node).getArg();
        }
        return false;
    }

    private static boolean isValuesAfterExists(Join join) {
        return join.getLeftArg() instanceof BindingSetAssignment
                && join.getRightArg() instanceof Filter filter
                && !filter.isVariableScopeChange()
                && (filter.getCondition() instanceof Not not ? not.getArg() : filter.getCondition()) instanceof Exists;
    }

    private static boolean isLeadingSubquery(LeftJoin optional) {
        return optional.getLeftArg() instanceof SingletonSet && optional.getRightArg() instanceof Projection;
    }

    private static boolean endsInMinusOnOuterVariable(LeftJoin optional) {
        return optional.getRightArg() instanceof Difference minus
                && !Collections.disjoint(
                        optional.getLeftArg().getBindingNames(),
                        minus.getRightArg().getBindingNames());
    }

    private static boolean countsValues(Group group) {
        return group.getArg() instanceof BindingSetAssignment
                && group.getGroupElements().stream().allMatch(element -> element.getOperator() instanceof Count);
    }
}
