package io.github.hdtsail.compliance.sail;

import io.github.hdtsail.HDTSail;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.Dataset;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.explanation.Explanation;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.helpers.SailConnectionWrapper;

/** Leaves writes and namespaces to the staging store, and sends every read of statements to HDTSail. */
final class SnapshotConnection extends SailConnectionWrapper {
    private final SnapshotSail sail;
    private final Map<HDTSail, SailConnection> readers = new HashMap<>();

    SnapshotConnection(SailConnection staging, SnapshotSail sail) {
        super(staging);
        this.sail = sail;
    }

    @Override
    public CloseableIteration<? extends BindingSet> evaluate(
            TupleExpr query, Dataset dataset, BindingSet bindings, boolean inferred) {
        return reader().evaluate(query, dataset, bindings, inferred);
    }

    @Override
    public Explanation explain(
            Explanation.Level level,
            TupleExpr query,
            Dataset dataset,
            BindingSet bindings,
            boolean inferred,
            int timeout) {
        return reader().explain(level, query, dataset, bindings, inferred, timeout);
    }

    @Override
    public CloseableIteration<? extends Statement> getStatements(
            Resource subject, IRI predicate, Value object, boolean inferred, Resource... contexts) {
        return reader().getStatements(subject, predicate, object, inferred, contexts);
    }

    @Override
    public boolean hasStatement(Resource subject, IRI predicate, Value object, boolean inferred, Resource... contexts) {
        return reader().hasStatement(subject, predicate, object, inferred, contexts);
    }

    @Override
    public CloseableIteration<? extends Resource> getContextIDs() {
        return reader().getContextIDs();
    }

    @Override
    public long size(Resource... contexts) {
        return reader().size(contexts);
    }

    @Override
    public void close() {
        try {
            readers.values().forEach(SailConnection::close);
        } finally {
            super.close();
        }
    }

    private SailConnection reader() {
        Set<Statement> staged = new HashSet<>();
        try (var statements = getWrappedConnection().getStatements(null, null, null, false)) {
            statements.forEachRemaining(staged::add);
        }
        return readers.computeIfAbsent(sail.snapshotOf(staged), HDTSail::getConnection);
    }
}
