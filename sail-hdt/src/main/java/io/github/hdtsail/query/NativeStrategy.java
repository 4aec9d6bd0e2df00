package io.github.hdtsail.query;

import java.util.List;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.iteration.IterationWrapper;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.Dataset;
import org.eclipse.rdf4j.query.algebra.BinaryTupleOperator;
import org.eclipse.rdf4j.query.algebra.Join;
import org.eclipse.rdf4j.query.algebra.QueryRoot;
import org.eclipse.rdf4j.query.algebra.Service;
import org.eclipse.rdf4j.query.algebra.StatementPattern;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.UnaryTupleOperator;
import org.eclipse.rdf4j.query.algebra.Union;
import org.eclipse.rdf4j.query.algebra.ValueExpr;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryEvaluationStep;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryValueEvaluationStep;
import org.eclipse.rdf4j.query.algebra.evaluation.TripleSource;
import org.eclipse.rdf4j.query.algebra.evaluation.federation.FederatedServiceResolver;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.EvaluationStatistics;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.QueryEvaluationContext;
import org.eclipse.rdf4j.query.algebra.evaluation.optimizer.BindingAssignerOptimizer;
import org.eclipse.rdf4j.query.impl.EmptyBindingSet;
import org.jspecify.annotations.Nullable;

/**
 * RDF4J's evaluation strategy, with the largest subtrees that this package understands replaced by plans on IDs. An
 * instance serves one query.
 */
@InternalUseOnly
public final class NativeStrategy extends GuardedStrategy {
    private final QueryEngine engine;
    private final QueryEvaluationContext queryContext;
    private BindingSet given = EmptyBindingSet.getInstance();
    private boolean replaced;
    private boolean tracked;
    private boolean timed;

    /** The other arguments are those of the superclass. */
    public NativeStrategy(
            TripleSource source,
            @Nullable Dataset dataset,
            FederatedServiceResolver resolver,
            long cacheThreshold,
            EvaluationStatistics statistics,
            QueryEngine engine,
            QueryGuard guard) {
        super(source, dataset, resolver, cacheThreshold, statistics, guard);
        this.engine = engine;
        queryContext = new QueryEvaluationContext.Minimal(dataset, source.getValueFactory(), source.getComparator());
    }

    @Override
    public void setTrackResultSize(boolean track) {
        super.setTrackResultSize(track);
        tracked = track;
    }

    @Override
    public void setTrackTime(boolean track) {
        super.setTrackTime(track);
        timed = track;
    }

    /**
     * Replaces what it can. If that leaves RDF4J nothing to order, none of RDF4J's optimizers run; otherwise they all
     * do, and parts of their plan are replaced.
     */
    @Override
    public TupleExpr optimize(TupleExpr root, EvaluationStatistics statistics, BindingSet bindings) {
        given = bindings;
        new BindingAssignerOptimizer().optimize(root, dataset, bindings);
        TupleExpr core = ((QueryRoot) root).getArg();
        while (!replace(core)) {
            if (core instanceof UnaryTupleOperator unary && !(core instanceof Service)) {
                core = unary.getArg();
            } else if (core instanceof Join join && join.getRightArg() instanceof Service) {
                core = join.getLeftArg();
            } else {
                super.optimize(root, statistics, bindings);
                replaceBelow(root);
                break;
            }
        }
        return root;
    }

    /** Tries those operands that RDF4J evaluates once, and with no bindings. */
    private void replaceBelow(TupleExpr node) {
        List<TupleExpr> operands = List.of();
        if (node instanceof Union union) {
            operands = List.of(union.getLeftArg(), union.getRightArg());
        } else if (node instanceof BinaryTupleOperator binary && !(node instanceof Join join && join.isMergeJoin())) {
            operands = List.of(binary.getLeftArg());
        } else if (node instanceof UnaryTupleOperator unary && !(node instanceof Service)) {
            operands = List.of(unary.getArg());
        }
        for (TupleExpr operand : operands) {
            if (operand instanceof StatementPattern || !replace(operand)) {
                replaceBelow(operand);
            }
        }
    }

    private boolean replace(TupleExpr expr) {
        Execution execution = new Execution(engine, this, queryContext, guard::isStopped, guard.memory.part(), tracked);
        try {
            expr.replaceWith(
                    engine.store().read(() -> new NativeSubtree(expr, new NativeQuery(expr, given, execution))));
            replaced = true;
            return true;
        } catch (NotNative e) {
            execution.end();
            return false;
        }
    }

    /** RDF4J's own context collects the variables from the tree, and would miss those that a replacement binds. */
    @Override
    public QueryEvaluationStep precompile(TupleExpr expr) {
        return replaced ? precompile(expr, queryContext) : super.precompile(expr);
    }

    @Override
    @Nullable
    QueryEvaluationStep replacement(TupleExpr expr) {
        if (!(expr instanceof NativeSubtree subtree)) {
            return null;
        }
        return noBindings -> {
            CloseableIteration<BindingSet> rows = new NativeResult(subtree.query());
            return tracked ? new Measured(rows, subtree, timed) : rows;
        };
    }

    @Override
    public QueryValueEvaluationStep precompile(ValueExpr expr, QueryEvaluationContext context) {
        return ExpressionErrors.compile(expr, () -> super.precompile(expr, context));
    }

    /** Notes rows and time on a node, for {@code explain()}. */
    private static final class Measured extends IterationWrapper<BindingSet> {
        private final NativeSubtree node;
        private final boolean timed;

        Measured(CloseableIteration<BindingSet> rows, NativeSubtree node, boolean timed) {
            super(rows);
            this.node = node;
            this.timed = timed;
            node.setResultSizeActual(0);
            node.setTotalTimeNanosActual(timed ? 0 : -1);
        }

        @Override
        public boolean hasNext() {
            long start = System.nanoTime();
            boolean more = super.hasNext();
            if (timed) {
                node.setTotalTimeNanosActual(node.getTotalTimeNanosActual() + System.nanoTime() - start);
            }
            return more;
        }

        @Override
        public BindingSet next() {
            BindingSet row = super.next();
            node.setResultSizeActual(node.getResultSizeActual() + 1);
            return row;
        }
    }
}
