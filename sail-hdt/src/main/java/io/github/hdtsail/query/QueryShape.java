package io.github.hdtsail.query;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.algebra.And;
import org.eclipse.rdf4j.query.algebra.BindingSetAssignment;
import org.eclipse.rdf4j.query.algebra.Filter;
import org.eclipse.rdf4j.query.algebra.Join;
import org.eclipse.rdf4j.query.algebra.LeftJoin;
import org.eclipse.rdf4j.query.algebra.Or;
import org.eclipse.rdf4j.query.algebra.QueryModelNode;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.Union;
import org.eclipse.rdf4j.query.algebra.ValueConstant;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryOptimizer;
import org.eclipse.rdf4j.query.algebra.evaluation.optimizer.DisjunctiveConstraintOptimizer;
import org.eclipse.rdf4j.query.algebra.evaluation.optimizer.FilterOptimizer;
import org.eclipse.rdf4j.query.algebra.evaluation.optimizer.QueryJoinOptimizer;
import org.eclipse.rdf4j.query.algebra.evaluation.optimizer.QueryModelNormalizerOptimizer;
import org.eclipse.rdf4j.query.algebra.helpers.AbstractQueryModelVisitor;

/** Measures a query's tree, before work whose stack, time or memory depends on its shape. */
final class QueryShape {
    /** Each UNION branch, {@code ||} term or triple pattern in a row is one level. */
    static final int MAX_DEPTH = 1500;

    static final int MAX_NODES = 1_000_000;

    /** RDF4J orders joins and places filters in cubic time. */
    private static final int MAX_OPTIMIZED_CHAIN = 128;

    /** It orders a join again for each join around it, which doubles the time. */
    private static final int MAX_OPTIMIZED_NESTING = 12;

    private static final int MAX_ADDED_NODES = 20_000;

    private int nodes;
    private int longestChain;
    private int deepestNesting;
    private final double expandedNodes;

    /** Takes a tree that has been {@linkplain #checkedDepth checked}. */
    QueryShape(TupleExpr query) {
        Expansion expansion = expand(query, 0, 0);
        expandedNodes = expansion.branches() * expansion.nodesPerBranch();
    }

    /** Looks at a tree level by level, without recursion, and refuses it if it or a constant is too large. */
    static int checkedDepth(TupleExpr query) {
        Children all = new Children();
        all.nodes.add(query);
        int depth = 0;
        for (int next = 0; next < all.nodes.size(); ) {
            if (++depth > MAX_DEPTH) {
                throw Abort.pastLimit(
                        "The query is nested more than " + MAX_DEPTH + " levels deep; each UNION branch,"
                                + " || term or triple pattern in a row is one level, and VALUES or IN takes a list of any length");
            }
            for (int end = all.nodes.size(); next < end; next++) {
                checkConstants(all.nodes.get(next));
                all.nodes.get(next).visitChildren(all);
                if (all.nodes.size() > MAX_NODES) {
                    throw Abort.pastLimit("The query has more than " + MAX_NODES + " operators and operands");
                }
            }
        }
        return depth;
    }

    private static void checkConstants(QueryModelNode node) {
        if (node instanceof ValueConstant constant) {
            ValueLimits.checked(constant.getValue());
        } else if (node instanceof BindingSetAssignment values
                && values.getBindingSets() instanceof List<BindingSet> rows) {
            for (BindingSet row : rows) {
                row.forEach(binding -> ValueLimits.checked(binding.getValue()));
            }
        }
    }

    /** Tells whether one of RDF4J's optimizers, which cannot be stopped, would be done with this query soon. */
    boolean affords(QueryOptimizer optimizer) {
        if (optimizer instanceof QueryModelNormalizerOptimizer || optimizer instanceof DisjunctiveConstraintOptimizer) {
            return longestChain <= MAX_OPTIMIZED_CHAIN && expandedNodes <= nodes + MAX_ADDED_NODES;
        } else if (optimizer instanceof QueryJoinOptimizer) {
            return longestChain <= MAX_OPTIMIZED_CHAIN && deepestNesting <= MAX_OPTIMIZED_NESTING;
        }
        return longestChain <= MAX_OPTIMIZED_CHAIN || !(optimizer instanceof FilterOptimizer);
    }

    /** Estimates a tree after RDF4J has multiplied out its unions, and made unions of its disjunctions. */
    private Expansion expand(QueryModelNode node, int chainAbove, int nestingAbove) {
        nodes++;
        boolean links =
                node instanceof Join || node instanceof LeftJoin || node instanceof Filter || node instanceof And;
        int chain = chainAbove + (links ? 1 : 0);
        longestChain = Math.max(longestChain, chain);
        int nesting = nestingAbove + (node instanceof Join && !(node.getParentNode() instanceof Join) ? 1 : 0);
        deepestNesting = Math.max(deepestNesting, nesting);
        boolean adds = node instanceof Union || node instanceof Or;
        double branches = adds ? 0 : 1;
        double size = 1;
        Children children = new Children();
        node.visitChildren(children);
        for (QueryModelNode child : children.nodes) {
            Expansion part = expand(child, chain, nesting);
            branches = adds ? branches + part.branches() : branches * part.branches();
            size += adds ? part.branches() * part.nodesPerBranch() : part.nodesPerBranch();
        }
        return new Expansion(branches, adds ? size / branches : size);
    }

    private record Expansion(double branches, double nodesPerBranch) {}

    private static final class Children extends AbstractQueryModelVisitor<RuntimeException> {
        final List<QueryModelNode> nodes = new ArrayList<>();

        @Override
        protected void meetNode(QueryModelNode node) {
            nodes.add(node);
        }
    }
}
