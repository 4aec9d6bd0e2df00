package io.github.hdtsail.query;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.Dataset;
import org.eclipse.rdf4j.query.algebra.AggregateOperator;
import org.eclipse.rdf4j.query.algebra.Avg;
import org.eclipse.rdf4j.query.algebra.BinaryValueOperator;
import org.eclipse.rdf4j.query.algebra.BindingSetAssignment;
import org.eclipse.rdf4j.query.algebra.DescribeOperator;
import org.eclipse.rdf4j.query.algebra.Difference;
import org.eclipse.rdf4j.query.algebra.FunctionCall;
import org.eclipse.rdf4j.query.algebra.Group;
import org.eclipse.rdf4j.query.algebra.GroupConcat;
import org.eclipse.rdf4j.query.algebra.GroupElem;
import org.eclipse.rdf4j.query.algebra.Join;
import org.eclipse.rdf4j.query.algebra.LeftJoin;
import org.eclipse.rdf4j.query.algebra.MathExpr;
import org.eclipse.rdf4j.query.algebra.Max;
import org.eclipse.rdf4j.query.algebra.Min;
import org.eclipse.rdf4j.query.algebra.Order;
import org.eclipse.rdf4j.query.algebra.QueryModelNode;
import org.eclipse.rdf4j.query.algebra.Regex;
import org.eclipse.rdf4j.query.algebra.Sample;
import org.eclipse.rdf4j.query.algebra.SingletonSet;
import org.eclipse.rdf4j.query.algebra.Sum;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.UnaryValueOperator;
import org.eclipse.rdf4j.query.algebra.ValueConstant;
import org.eclipse.rdf4j.query.algebra.ValueExpr;
import org.eclipse.rdf4j.query.algebra.ValueExprTripleRef;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryEvaluationStep;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryOptimizer;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryValueEvaluationStep;
import org.eclipse.rdf4j.query.algebra.evaluation.TripleSource;
import org.eclipse.rdf4j.query.algebra.evaluation.federation.FederatedServiceResolver;
import org.eclipse.rdf4j.query.algebra.evaluation.function.Function;
import org.eclipse.rdf4j.query.algebra.evaluation.function.FunctionRegistry;
import org.eclipse.rdf4j.query.algebra.evaluation.function.datetime.Now;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.DefaultEvaluationStrategy;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.EvaluationStatistics;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.QueryEvaluationContext;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.evaluationsteps.OrderQueryEvaluationStep;
import org.eclipse.rdf4j.query.algebra.evaluation.iterator.GroupIterator;
import org.eclipse.rdf4j.query.algebra.evaluation.optimizer.StandardQueryOptimizerPipeline;
import org.eclipse.rdf4j.query.algebra.evaluation.util.OrderComparator;
import org.eclipse.rdf4j.query.algebra.evaluation.util.ValueComparator;
import org.eclipse.rdf4j.query.algebra.helpers.TupleExprs;
import org.jspecify.annotations.Nullable;

/**
 * RDF4J's evaluation strategy, made to notice a query's stop in every loop and to count what its operators keep. An
 * instance serves one query.
 */
@InternalUseOnly
public class GuardedStrategy extends DefaultEvaluationStrategy {
    private static final int BYTES_PER_AGGREGATE = 160;

    /** Two bytes a character, in a builder that doubles. */
    private static final int BYTES_PER_CHARACTER = 4;

    final QueryGuard guard;
    private final long cacheThreshold;

    /** Who keeps the rows, or the texts, of nodes that RDF4J is about to compile. */
    private final Map<TupleExpr, KeptRows> keptRows = Collections.synchronizedMap(new IdentityHashMap<>(2));

    private final Map<ValueExpr, Consumer<Value>> keptTexts = Collections.synchronizedMap(new IdentityHashMap<>(2));

    /** The other arguments are those of the superclass. */
    public GuardedStrategy(
            TripleSource source,
            @Nullable Dataset dataset,
            FederatedServiceResolver resolver,
            long cacheThreshold,
            EvaluationStatistics statistics,
            QueryGuard guard) {
        super(source, dataset, resolver, cacheThreshold, statistics);
        this.guard = guard;
        this.cacheThreshold = cacheThreshold;
        setCollectionFactory(() -> new CountedCollections(guard.memory.part(), "DISTINCT or a path", 0));
    }

    @Override
    public TupleExpr optimize(TupleExpr root, EvaluationStatistics statistics, BindingSet bindings) {
        QueryShape shape = new QueryShape(root);
        EvaluationStatistics watched = new EvaluationStatistics() {
            @Override
            public double getCardinality(TupleExpr expr) {
                guard.check();
                return statistics.getCardinality(expr);
            }
        };
        for (QueryOptimizer optimizer :
                new StandardQueryOptimizerPipeline(this, tripleSource, watched).getOptimizers()) {
            guard.check();
            if (shape.affords(optimizer)) {
                optimizer.optimize(root, dataset, bindings);
            }
        }
        return root;
    }

    @Override
    public final QueryEvaluationStep precompile(TupleExpr expr, QueryEvaluationContext context) {
        guard.check();
        KeptRows keeper = keptRows.remove(expr);
        KeptRows input = keptInput(expr);
        QueryEvaluationStep own = replacement(expr);
        QueryEvaluationStep compiled = own != null ? own : super.precompile(expr, context);
        QueryEvaluationStep step = input == null ? compiled : input.heldBy(compiled, guard);
        if (keeper == null && !(expr instanceof BindingSetAssignment || expr instanceof SingletonSet)) {
            // Every loop reads one of those or the store, which all watch for the stop.
            return step;
        }
        return bindings -> new WatchedRows(step.evaluate(bindings), guard, keeper == null ? WatchedRows.DEAF : keeper);
    }

    /** Returns the step for a node that RDF4J does not know, or null. */
    @Nullable
    QueryEvaluationStep replacement(TupleExpr expr) {
        return null;
    }

    /** Follows RDF4J's choice of algorithm. */
    private @Nullable KeptRows keptInput(TupleExpr expr) {
        if (expr instanceof Join join
                && (TupleExprs.isVariableScopeChange(join.getRightArg())
                        || TupleExprs.containsSubquery(join.getRightArg()))) {
            return keep("a hash join", Long.MAX_VALUE, join.getLeftArg(), join.getRightArg());
        } else if (expr instanceof LeftJoin join && TupleExprs.containsSubquery(join.getRightArg())) {
            return keep("a hash join", Long.MAX_VALUE, join.getRightArg());
        } else if (expr instanceof Difference minus) {
            return keep("MINUS", Long.MAX_VALUE, minus.getRightArg());
        } else if (expr instanceof Order order) {
            long limit = getLimit(order);
            long rows = limit < 0 || limit > Integer.MAX_VALUE ? Long.MAX_VALUE : 2 * limit;
            return keep("ORDER BY", cacheThreshold > 0 ? Math.min(rows, 2 * cacheThreshold) : rows, order.getArg());
        }
        return null;
    }

    private KeptRows keep(String purpose, long maxRows, TupleExpr... operands) {
        KeptRows kept = new KeptRows(guard.memory.part(), purpose, maxRows);
        for (TupleExpr operand : operands) {
            keptRows.put(operand, kept);
        }
        return kept;
    }

    @Override
    protected QueryEvaluationStep prepare(Order node, QueryEvaluationContext context) {
        OrderComparator order = new OrderComparator(this, node, new ValueComparator(), context);
        Comparator<BindingSet> watched = (a, b) -> {
            guard.check();
            return order.compare(a, b);
        };
        return new OrderQueryEvaluationStep(
                watched, getLimit(node), isReducedOrDistinct(node), precompile(node.getArg(), context), cacheThreshold);
    }

    @Override
    protected QueryEvaluationStep prepare(Group node, QueryEvaluationContext context) {
        return bindings -> {
            QueryMemory memory = guard.memory.part();
            long bytesPerEntry = BYTES_PER_AGGREGATE;
            for (GroupElem element : node.getGroupElements()) {
                bytesPerEntry += BYTES_PER_AGGREGATE;
                if (element.getOperator() instanceof GroupConcat concat) {
                    long gap = concat.getSeparator() instanceof ValueConstant separator
                            ? ValueLimits.length(separator.getValue())
                            : 1;
                    if (concat.isDistinct()) {
                        bytesPerEntry += gap * BYTES_PER_CHARACTER;
                    } else {
                        keptTexts.put(
                                concat.getArg(),
                                item -> memory.reserveArray(
                                        ValueLimits.length(item) + gap, BYTES_PER_CHARACTER, "GROUP_CONCAT"));
                    }
                } else if (element.getOperator() instanceof UnaryValueOperator extreme
                        && (extreme instanceof Min || extreme instanceof Max || extreme instanceof Sample)
                        && !(extreme.getArg() instanceof Var)) {
                    keptTexts.put(extreme.getArg(), item -> {
                        if (ValueLimits.length(item) > LongestText.SHORT) {
                            memory.reserve(QueryTerms.weight(item), "GROUP BY");
                        }
                    });
                }
            }
            CountedCollections collections = new CountedCollections(memory, "GROUP BY", bytesPerEntry);
            return new GroupIterator(this, node, bindings, 0, context, SimpleValueFactory.getInstance(), collections);
        };
    }

    /** RDF4J remembers the blank nodes that it has described. */
    @Override
    protected QueryEvaluationStep prepare(DescribeOperator node, QueryEvaluationContext context) {
        QueryEvaluationStep step = super.prepare(node, context);
        return bindings -> {
            Set<Value> blankNodes = new CountedCollections(guard.memory, "DESCRIBE", 0).createValueSet();
            return new WatchedRows(step.evaluate(bindings), guard, new WatchedRows.Listener() {
                @Override
                public void passed(BindingSet statement) {
                    if (statement.getValue("subject") instanceof BNode subject) {
                        blankNodes.add(subject);
                    }
                    if (statement.getValue("object") instanceof BNode object) {
                        blankNodes.add(object);
                    }
                }
            });
        };
    }

    @Override
    public QueryValueEvaluationStep precompile(ValueExpr expr, QueryEvaluationContext context) {
        QueryValueEvaluationStep step = super.precompile(expr, context);
        QueryModelNode parent = expr.getParentNode();
        if (parent instanceof Sum || parent instanceof Avg || expr instanceof ValueExprTripleRef) {
            return row -> ValueLimits.operand(step.evaluate(row));
        }
        Consumer<Value> keeper = parent instanceof AggregateOperator ? keptTexts.remove(expr) : null;
        if (keeper == null) {
            return step;
        }
        return row -> {
            Value item = step.evaluate(row);
            if (item != null) {
                keeper.accept(item);
            }
            return item;
        };
    }

    @Override
    protected QueryValueEvaluationStep prepare(Regex node, QueryEvaluationContext context) {
        ValueExpr flags = node.getFlagsArg();
        return new Regexes(guard)
                .regex(
                        precompile(node.getArg(), context),
                        precompile(node.getPatternArg(), context),
                        flags == null ? null : precompile(flags, context));
    }

    @Override
    public QueryValueEvaluationStep prepare(FunctionCall node, QueryEvaluationContext context) {
        Function function = FunctionRegistry.getInstance().get(node.getURI()).orElse(null);
        if (function == null || function instanceof Now) {
            return super.prepare(node, context);
        }
        QueryValueEvaluationStep[] arguments =
                new QueryValueEvaluationStep[node.getArgs().size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = precompile(node.getArgs().get(i), context);
        }
        QueryMemory memory = context instanceof Expression.Context own ? own.memory : guard.memory;
        return new GuardedCall(function, arguments, tripleSource, guard, memory).folded();
    }

    @Override
    protected QueryValueEvaluationStep supplyBinaryValueEvaluation(
            BinaryValueOperator node, BiFunction<Value, Value, Value> operation, QueryEvaluationContext context) {
        if (!(node instanceof MathExpr)) {
            return super.supplyBinaryValueEvaluation(node, operation, context);
        }
        BiFunction<Value, Value, Value> bounded = (left, right) -> {
            guard.check();
            ValueLimits.checkShift(ValueLimits.operand(left), ValueLimits.operand(right));
            ValueLimits.checkShift(right, left);
            return ValueLimits.checked(operation.apply(left, right));
        };
        return super.supplyBinaryValueEvaluation(node, bounded, context);
    }
}
