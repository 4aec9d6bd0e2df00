package io.github.hdtsail;

import org.eclipse.rdf4j.common.transaction.IsolationLevel;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.sail.NotifyingSailConnection;
import org.eclipse.rdf4j.sail.Sail;
import org.eclipse.rdf4j.sail.SailConnectionListener;
import org.eclipse.rdf4j.sail.SailException;
import org.eclipse.rdf4j.sail.SailReadOnlyException;
import org.eclipse.rdf4j.sail.UnknownSailTransactionStateException;
import org.eclipse.rdf4j.sail.UpdateContext;
import org.jspecify.annotations.Nullable;

/**
 * The writing half of a connection to data that never changes: transactions keep RDF4J's rules but
 * have nothing to do, and every write is refused at once.
 */
abstract class ReadOnlyConnection implements NotifyingSailConnection {
    private final Sail sail;
    private volatile boolean inTransaction;

    ReadOnlyConnection(Sail sail) {
        this.sail = sail;
    }

    final void verifyIsOpen() {
        if (!isOpen()) {
            throw new IllegalStateException("Connection has been closed");
        }
    }

    @Override
    public final void begin() {
        begin(null);
    }

    @Override
    public final void begin(@Nullable IsolationLevel level) {
        verifyIsOpen();
        IsolationLevel wanted = level != null ? level : sail.getDefaultIsolationLevel();
        if (IsolationLevels.getCompatibleIsolationLevel(wanted, sail.getSupportedIsolationLevels()) == null) {
            throw new UnknownSailTransactionStateException(
                    "Isolation level " + wanted + " is not compatible with " + sail);
        }
        if (inTransaction) {
            throw new SailException("A transaction is already active on this connection");
        }
        inTransaction = true;
    }

    @Override
    public final boolean isActive() {
        return inTransaction && isOpen();
    }

    @Override
    public final void flush() {}

    @Override
    public final void prepare() {
        verifyIsOpen();
    }

    @Override
    public final void commit() {
        endTransaction();
    }

    @Override
    public final void rollback() {
        endTransaction();
    }

    private void endTransaction() {
        verifyIsOpen();
        inTransaction = false;
    }

    /** Refuses here, before a SPARQL update evaluates its WHERE clause or fetches what it LOADs. */
    @Override
    public final void startUpdate(UpdateContext update) {
        throw refusal();
    }

    @Override
    public final void endUpdate(UpdateContext update) {}

    @Override
    public final void addStatement(Resource s, IRI p, Value o, Resource... contexts) {
        throw refusal();
    }

    @Override
    public final void addStatement(UpdateContext update, Resource s, IRI p, Value o, Resource... contexts) {
        throw refusal();
    }

    @Override
    public final void removeStatements(Resource s, IRI p, Value o, Resource... contexts) {
        throw refusal();
    }

    @Override
    public final void removeStatement(UpdateContext update, Resource s, IRI p, Value o, Resource... contexts) {
        throw refusal();
    }

    @Override
    public final void clear(Resource... contexts) {
        throw refusal();
    }

    @Override
    public final void setNamespace(String prefix, String name) {
        throw refusal();
    }

    @Override
    public final void removeNamespace(String prefix) {
        throw refusal();
    }

    @Override
    public final void clearNamespaces() {
        throw refusal();
    }

    private SailReadOnlyException refusal() {
        verifyIsOpen();
        return new SailReadOnlyException(sail + " is read-only: an HDT file cannot be changed");
    }

    /** Does not keep the listener, since there will never be a change to tell it of. */
    @Override
    public final void addConnectionListener(SailConnectionListener listener) {}

    @Override
    public final void removeConnectionListener(SailConnectionListener listener) {}
}
