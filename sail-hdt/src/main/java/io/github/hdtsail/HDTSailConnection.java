package io.github.hdtsail;

import java.util.Comparator;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.iteration.CloseableIteratorIteration;
import org.eclipse.rdf4j.common.order.StatementOrder;
import org.eclipse.rdf4j.common.transaction.QueryEvaluationMode;
import org.eclipse.rdf4j.common.transaction.TransactionSetting;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Namespace;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleNamespace;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.Dataset;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.evaluation.federation.FederatedServiceResolver;
import org.eclipse.rdf4j.query.algebra.evaluation.federation.FederatedServiceResolverClient;
import org.eclipse.rdf4j.query.explanation.Explanation;
import org.jspecify.annotations.Nullable;

/**
 * The reading half of a connection to an {@link HDTSail}.
 *
 * <p>It does without RDF4J's {@code AbstractSailConnection}, whose locks and cleaners guard against
 * writers and leaked resources. There are no writers here, and a statement iteration holds nothing
 * that could leak. Only query results are tracked, since RDF4J's operators may hold temporary files
 * or remote results.
 */
final class HDTSailConnection extends ReadOnlyConnection implements FederatedServiceResolverClient {
    private final HDTSail sail;
    private final StatementSource source;
    private final StopSignal closed = new StopSignal();
    private final Set<QueryResult> openResults = ConcurrentHashMap.newKeySet();
    private volatile QueryEvaluationMode mode;
    private volatile @Nullable FederatedServiceResolver serviceResolver;

    HDTSailConnection(HDTSail sail, StatementSource source) {
        super(sail);
        this.sail = sail;
        this.source = source;
        this.mode = sail.getDefaultQueryEvaluationMode();
    }

    @Override
    public boolean isOpen() {
        return !closed.isRaised();
    }

    @Override
    public void close() {
        if (closed.raise()) {
            try {
                openResults.forEach(QueryResult::abort);
            } finally {
                sail.forget(this);
            }
        }
    }

    @Override
    public CloseableIteration<? extends BindingSet> evaluate(
            TupleExpr query, @Nullable Dataset dataset, BindingSet bindings, boolean includeInferred) {
        return evaluator(dataset).evaluate(query, bindings);
    }

    @Override
    public Explanation explain(
            Explanation.Level level,
            TupleExpr query,
            @Nullable Dataset dataset,
            BindingSet bindings,
            boolean includeInferred,
            int timeoutSeconds) {
        return evaluator(dataset).explain(level, query, bindings, timeoutSeconds);
    }

    private QueryEvaluator evaluator(@Nullable Dataset dataset) {
        verifyIsOpen();
        return new QueryEvaluator(this, source, dataset);
    }

    /** Makes a result end with this connection, unless it is {@linkplain #forget forgotten} first. */
    void track(QueryResult result) {
        openResults.add(result);
        if (closed.isRaised()) {
            result.abort();
        }
    }

    void forget(QueryResult result) {
        openResults.remove(result);
    }

    HDTSail sail() {
        return sail;
    }

    QueryEvaluationMode evaluationMode() {
        return mode;
    }

    @Override
    public void setTransactionSettings(TransactionSetting... settings) {
        QueryEvaluationMode chosen = sail.getDefaultQueryEvaluationMode();
        for (TransactionSetting setting : settings) {
            if (setting instanceof QueryEvaluationMode given) {
                chosen = given;
            }
        }
        mode = chosen;
    }

    @Override
    public FederatedServiceResolver getFederatedServiceResolver() {
        FederatedServiceResolver own = serviceResolver;
        return own != null ? own : sail.getFederatedServiceResolver();
    }

    @Override
    public void setFederatedServiceResolver(FederatedServiceResolver resolver) {
        serviceResolver = resolver;
    }

    @Override
    public CloseableIteration<? extends Statement> getStatements(
            @Nullable Resource subject,
            @Nullable IRI predicate,
            @Nullable Value object,
            boolean includeInferred,
            @Nullable Resource... contexts) {
        verifyIsOpen();
        return source.scan(source.resolve(subject, predicate, object, contexts), null, closed);
    }

    @Override
    public CloseableIteration<? extends Statement> getStatements(
            StatementOrder order,
            @Nullable Resource subject,
            @Nullable IRI predicate,
            @Nullable Value object,
            boolean includeInferred,
            @Nullable Resource... contexts) {
        verifyIsOpen();
        return source.scan(source.resolve(subject, predicate, object, contexts), order, closed);
    }

    @Override
    public boolean hasStatement(
            @Nullable Resource subject,
            @Nullable IRI predicate,
            @Nullable Value object,
            boolean includeInferred,
            @Nullable Resource... contexts) {
        verifyIsOpen();
        return source.contains(source.resolve(subject, predicate, object, contexts));
    }

    @Override
    public long size(@Nullable Resource... contexts) {
        verifyIsOpen();
        return source.size(contexts);
    }

    @Override
    public Set<StatementOrder> getSupportedOrders(
            @Nullable Resource subject,
            @Nullable IRI predicate,
            @Nullable Value object,
            @Nullable Resource... contexts) {
        return source.orders().supported(subject != null, predicate != null, object != null);
    }

    @Override
    public Comparator<Value> getComparator() {
        return source.comparator();
    }

    @Override
    public CloseableIteration<? extends Resource> getContextIDs() {
        verifyIsOpen();
        return source.namedGraphs(closed);
    }

    @Override
    public CloseableIteration<? extends Namespace> getNamespaces() {
        verifyIsOpen();
        return new CloseableIteratorIteration<>(source.prefixes().all().entrySet().stream()
                .map(entry -> new SimpleNamespace(entry.getKey(), entry.getValue()))
                .iterator());
    }

    @Override
    public @Nullable String getNamespace(String prefix) {
        verifyIsOpen();
        return source.prefixes().all().get(Objects.requireNonNull(prefix, "prefix"));
    }
}
