package io.github.hdtsail;

import java.util.Comparator;
import java.util.Set;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.order.StatementOrder;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.query.algebra.evaluation.TripleSource;
import org.jspecify.annotations.Nullable;

/**
 * What RDF4J's operators read during one query. Every scan watches the query's stop signal, so the
 * query stops even where an operator does not pass {@code close()} on to its operands.
 */
final class HDTTripleSource implements TripleSource {
    private final StatementSource source;
    private final StopSignal stop;

    HDTTripleSource(StatementSource source, StopSignal stop) {
        this.source = source;
        this.stop = stop;
    }

    @Override
    public CloseableIteration<? extends Statement> getStatements(
            @Nullable Resource subject,
            @Nullable IRI predicate,
            @Nullable Value object,
            @Nullable Resource... contexts) {
        return getStatements(null, subject, predicate, object, contexts);
    }

    @Override
    public CloseableIteration<? extends Statement> getStatements(
            @Nullable StatementOrder order,
            @Nullable Resource subject,
            @Nullable IRI predicate,
            @Nullable Value object,
            @Nullable Resource... contexts) {
        stop.check();
        return source.scan(source.resolve(subject, predicate, object, contexts), order, stop);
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
    public ValueFactory getValueFactory() {
        return SimpleValueFactory.getInstance();
    }
}
