package io.github.hdtsail.query;

import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.algebra.BindingSetAssignment;
import org.eclipse.rdf4j.query.algebra.Count;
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
import org.eclipse.rdf4j.query.algebra.VariableScopeChange;

/**
 * The shapes of query on which RDF4J's own test suite demands another answer than SPARQL's. RDF4J's users may rely on
 * those answers, so they are given, for these shapes and no wider. The translator asks here; docs/compliance.md lists
 * them.
 */
final class Departures {
    private Departures() {}

    /** Returns the variables of the BINDs before a join: once one has failed, a pattern that uses it matches nothing. */
    static Set<String> bindsBeforePattern(Join join) {
        Set<String> names = new HashSet<>(0);
        TupleExpr node = join.getRightArg() instanceof BindingSetAssignment ? null : join.getLeftArg();
        while (node != null && !(node instanceof VariableScopeChange group && group.isVariableScopeChange())) {
            if (node instanceof Extension extension && !(extension.getArg() instanceof SingletonSet)) {
                extension.getElements().forEach(element -> names.add(element.getName()));
                node = extension.getArg();
            } else {
                node = node instanceof Join earlier ? earlier.getLeftArg() : null;
            }
        }
        return names;
    }

    /** Tells whether this is a one-row VALUES after a WHERE clause that ends in an EXISTS, which then sees that row. */
    static boolean isValuesSeenByExists(Join join) {
        if (!(join.getLeftArg() instanceof BindingSetAssignment values
                && join.getRightArg() instanceof Filter filter
                && !filter.isVariableScopeChange()
                && (filter.getCondition() instanceof Not not ? not.getArg() : filter.getCondition())
                        instanceof Exists)) {
            return false;
        }
        Iterator<BindingSet> rows = values.getBindingSets().iterator();
        return rows.hasNext() && rows.next() != null && !rows.hasNext();
    }

    /** Tells whether this is an OPTIONAL subquery at the start of its group, which is then not optional. */
    static boolean isLeadingOptionalSubquery(LeftJoin join) {
        return join.getLeftArg() instanceof SingletonSet
                && join.getRightArg() instanceof Projection
                && !join.hasCondition();
    }

    /**
     * Returns the slots by which a MINUS that ends an OPTIONAL, and shares nothing with its own left side, is compared
     * with the rows outside that OPTIONAL instead.
     */
    static long outerOverlap(Node outside, Node kept, Node subtracted) {
        return (kept.possible & subtracted.possible) == 0 ? outside.certain & subtracted.certain : 0;
    }

    /** Tells whether this is a lone COUNT(*) straight over VALUES, which does not count a row of only UNDEF. */
    static boolean countsOnlyRowsThatBind(Group group) {
        return group.getArg() instanceof BindingSetAssignment
                && group.getGroupBindingNames().isEmpty()
                && group.getGroupElements().stream()
                        .allMatch(element -> element.getOperator() instanceof Count count && count.getArg() == null);
    }
}
