package io.github.hdtsail;

import io.github.hdtsail.query.DeepStack;
import io.github.hdtsail.query.GuardedStrategy;
import io.github.hdtsail.query.NativeStrategy;
import io.github.hdtsail.query.QueryEngine;
import io.github.hdtsail.query.QueryGuard;
import java.time.Duration;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.Dataset;
import org.eclipse.rdf4j.query.QueryEvaluationException;
import org.eclipse.rdf4j.query.QueryInterruptedException;
import org.eclipse.rdf4j.query.algebra.QueryRoot;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.evaluation.TripleSource;
import org.eclipse.rdf4j.query.algebra.evaluation.federation.FederatedServiceResolver;
import org.eclipse.rdf4j.query.explanation.Explanation;
import org.eclipse.rdf4j.query.explanation.Explanation.Level;
import org.eclipse.rdf4j.sail.SailException;
import org.jspecify.annotations.Nullable;

/** Optimizes one query, and runs or explains it. An instance is used once. */
final class QueryEvaluator {
    private final HDTSailConnection connection;
    private final StatementSource source;
    private final StopSignal stop = new StopSignal();
    private final TimeLimit timeLimit = new TimeLimit();
    private final HDTStatistics statistics;
    private final QueryGuard guard;
    private final GuardedStrategy strategy;

    QueryEvaluator(HDTSailConnection connection, StatementSource source, @Nullable Dataset dataset) {
        this.connection = connection;
        this.source = source;
        this.statistics = new HDTStatistics(source);
        TripleSource triples = new HDTTripleSource(source, stop);
        FederatedServiceResolver services =
                url -> connection.getFederatedServiceResolver().getService(url);
        long threshold = connection.sail().getIterationCacheSyncThreshold();
        QueryEngine engine = source.engine();
        // While the query is planned, there is no result yet for the connection or the timer to abort.
        this.guard = new QueryGuard(
                source.queryMemoryLimit(), () -> stop.isRaised() || !connection.isOpen() || timeLimit.hasPassed());
        this.strategy = engine == null
                ? new GuardedStrategy(triples, dataset, services, threshold, statistics, guard)
                : new NativeStrategy(triples, dataset, services, threshold, statistics, engine, guard);
        strategy.setTrackResultSize(connection.sail().isTrackResultSize());
        strategy.setQueryEvaluationMode(connection.evaluationMode());
    }

    /** Returns the query's solutions. No work on them is done until the first is asked for. */
    CloseableIteration<BindingSet> evaluate(TupleExpr query, BindingSet bindings) {
        timeLimit.start(source.queryTimeLimit());
        try {
            return DeepStack.plan(query, () -> start(optimize(rootedCopy(query), bindings)));
        } catch (RuntimeException e) {
            throw failed(QueryGuard.reported(e));
        } catch (StackOverflowError e) {
            throw failed(QueryGuard.reported(e));
        }
    }

    private RuntimeException failed(RuntimeException e) {
        end();
        if (timeLimit.hasPassed()) {
            return timeLimit.exception();
        }
        return e instanceof QueryEvaluationException ? new SailException(e.getMessage(), e) : e;
    }

    private void end() {
        timeLimit.cancel();
        guard.end();
    }

    /** Explains the query. A level from a later RDF4J gets the most detailed explanation. */
    Explanation explain(Level level, TupleExpr query, BindingSet bindings, int timeoutSeconds) {
        timeLimit.start(source.queryTimeLimit());
        try {
            return DeepStack.plan(query, () -> explanation(level, query, bindings, timeoutSeconds));
        } catch (RuntimeException e) {
            throw timeLimit.hasPassed() ? timeLimit.exception() : QueryGuard.reported(e);
        } catch (StackOverflowError e) {
            throw QueryGuard.reported(e);
        } finally {
            end();
        }
    }

    private Explanation explanation(Level level, TupleExpr query, BindingSet bindings, int timeoutSeconds) {
        TupleExpr plan = rootedCopy(query);
        if (level == Level.Unoptimized) {
            return Explanations.of(plan, false);
        }
        boolean execute = level != Level.Optimized;
        strategy.setTrackResultSize(execute);
        strategy.setTrackTime(execute && level != Level.Executed);
        plan = optimize(plan, bindings);
        Explanations.nameIndexes(plan, source);
        // Compiling is what names the join algorithms, so it is done even if nothing is to run.
        try (CloseableIteration<BindingSet> rows = start(plan)) {
            boolean timedOut = execute && !drain(rows, timeoutSeconds);
            return Explanations.of(plan, timedOut);
        }
    }

    private static TupleExpr rootedCopy(TupleExpr query) {
        TupleExpr copy = query.clone();
        return copy instanceof QueryRoot ? copy : new QueryRoot(copy);
    }

    private TupleExpr optimize(TupleExpr root, BindingSet bindings) {
        TupleExpr plan = strategy.optimize(root, statistics, bindings);
        plan.visit(new MergeJoinGuard(source.orders()));
        return plan;
    }

    private QueryResult start(TupleExpr plan) {
        QueryResult result = new QueryResult(strategy.precompile(plan), stop, timeLimit, connection, this::end);
        connection.track(result);
        timeLimit.whenPassed(result::abort);
        return result;
    }

    /** Reads all rows, and returns false if the time ran out first. Zero seconds is no limit. */
    private boolean drain(CloseableIteration<BindingSet> rows, int timeoutSeconds) {
        timeLimit.start(Duration.ofSeconds(Math.max(0, timeoutSeconds)));
        try {
            while (rows.hasNext()) {
                rows.next();
            }
            return true;
        } catch (QueryInterruptedException e) {
            return false;
        }
    }
}
