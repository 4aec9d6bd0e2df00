package io.github.hdtsail;

import io.github.hdtsail.format.HDTException;
import io.github.hdtsail.format.TermSearch;
import io.github.hdtsail.index.FileSet;
import io.github.hdtsail.index.IndexSettings;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.query.algebra.evaluation.federation.FederatedServiceResolver;
import org.eclipse.rdf4j.query.algebra.evaluation.federation.FederatedServiceResolverClient;
import org.eclipse.rdf4j.sail.NotifyingSailConnection;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.SailException;
import org.eclipse.rdf4j.sail.helpers.AbstractNotifyingSail;
import org.jspecify.annotations.Nullable;

/**
 * A read-only Sail that answers queries straight from an HDT file.
 *
 * <pre>{@code
 * Repository repository = new SailRepository(new HDTSail(new File("data.hdt")));
 * }</pre>
 *
 * <p>The file is mapped into memory by {@link #init()}, or for the first connection. The first time
 * a file is opened, a side index is built and saved for the next; {@link HDTSailOptions} says where.
 * The HDT file is never written to, and must not be overwritten in place while it is open.
 *
 * <p>A folder stands for the HDT files in it. Several files are merged into the cache folder once. If the Sail has a
 * {@linkplain #setDataDir data folder}, relative paths are taken from there.
 *
 * <p>One Sail serves any number of threads. Every write throws {@link
 * org.eclipse.rdf4j.sail.SailReadOnlyException}. {@link #shutDown()} does not wait for open
 * connections: it closes them, and their unfinished results throw when they are next read. Values
 * that have left the Sail stay valid.
 */
public final class HDTSail extends AbstractNotifyingSail implements FederatedServiceResolverClient {
    /** The shortest wait for open connections that the superclass offers: zero means for ever. */
    private static final long SHUTDOWN_GRACE_MILLIS = 1;

    private final List<Path> files;
    private final HDTSailOptions options;
    private final ServiceResolvers serviceResolvers = new ServiceResolvers();
    private volatile @Nullable StatementSource source;

    /** Creates a Sail over an HDT file, with the default options. */
    public HDTSail(File file) {
        this(file.toPath());
    }

    /** Creates a Sail over an HDT file. */
    public HDTSail(File file, HDTSailOptions options) {
        this(file.toPath(), options);
    }

    /** Creates a Sail over an HDT file, with the default options. */
    public HDTSail(Path file) {
        this(file, HDTSailOptions.defaults());
    }

    /** Creates a Sail over an HDT file. */
    public HDTSail(Path file, HDTSailOptions options) {
        this(List.of(file), options);
    }

    /** Creates a Sail over the union of HDT files, with the default options. */
    public HDTSail(List<Path> files) {
        this(files, HDTSailOptions.defaults());
    }

    /** Creates a Sail over the union of HDT files, in which each file keeps its blank nodes to itself. */
    public HDTSail(List<Path> files, HDTSailOptions options) {
        if (files.isEmpty()) {
            throw new IllegalArgumentException("at least one HDT file is needed");
        }
        this.files = List.copyOf(files);
        this.options = Objects.requireNonNull(options, "options");
        // Data that never changes meets every level.
        setSupportedIsolationLevels(IsolationLevels.values());
        setConnectionTimeOut(SHUTDOWN_GRACE_MILLIS);
    }

    /**
     * Returns a copy of the statements in the file's header, as far as they parse. They describe the
     * data set and are no part of it. The Sail need not be initialized, and no index is built.
     */
    public Model getHeader() {
        StatementSource open = source;
        // The file on disk may have been replaced since it was opened.
        if (open != null && open.store().path().equals(resolve(files.get(0)))) {
            return open.store().header().model();
        }
        return fileSet().header();
    }

    /**
     * Returns the terms that a search finds, each once, in the order of the dictionary. The stream is lazy and needs no
     * closing. Like a first connection, this initializes the Sail.
     */
    public Stream<Value> searchTerms(TermSearch search) {
        Objects.requireNonNull(search, "search");
        return StreamSupport.stream(new FoundTerms(initializedSource(), search), false);
    }

    /**
     * Returns up to {@code limit} matches of a pattern from the one at {@code offset} on, and the number of all. The
     * order stays the same as long as the {@linkplain #getFingerprint() fingerprint} does, and a late page costs about
     * what the first does. Like a first connection, this initializes the Sail.
     *
     * @param contexts the graphs to search, where null is the default graph; none means all
     * @throws IllegalArgumentException if the offset or the limit is negative
     */
    public StatementPage getPage(
            @Nullable Resource subject,
            @Nullable IRI predicate,
            @Nullable Value object,
            long offset,
            int limit,
            @Nullable Resource... contexts) {
        if (offset < 0 || limit < 0) {
            throw new IllegalArgumentException(
                    "the offset and the limit must not be negative, but are " + offset + " and " + limit);
        }
        StatementSource open = initializedSource();
        return open.pages().read(open.resolve(subject, predicate, object, contexts), offset, limit);
    }

    /**
     * Returns 32 hexadecimal digits that change whenever the open statements, their order or the header do, as an HTTP
     * entity tag must. The data is not read for it. Like a first connection, this initializes the Sail.
     */
    public String getFingerprint() {
        return initializedSource().fingerprint(options.indexSettings().kind(), this::getHeader);
    }

    private StatementSource initializedSource() {
        if (!isInitialized()) {
            init();
        }
        return openSource();
    }

    @Override
    public boolean isWritable() {
        return false;
    }

    @Override
    public ValueFactory getValueFactory() {
        return SimpleValueFactory.getInstance();
    }

    @Override
    public FederatedServiceResolver getFederatedServiceResolver() {
        return serviceResolvers.current();
    }

    @Override
    public void setFederatedServiceResolver(FederatedServiceResolver resolver) {
        serviceResolvers.set(resolver);
    }

    @Override
    public String toString() {
        return "HDTSail(" + (files.size() == 1 ? files.get(0) : files) + ")";
    }

    @Override
    protected void initializeInternal() {
        source = new StatementSource(fileSet().open(), options);
    }

    private FileSet fileSet() {
        IndexSettings settings = options.indexSettings()
                .withIndexDirectory(options.indexDirectory().map(this::resolve).orElse(null))
                .withCacheDirectory(resolve(options.cacheDirectory()));
        return new FileSet(files.stream().map(this::resolve).toList(), options.filesAsGraphs(), settings);
    }

    private Path resolve(Path path) {
        File dataDir = getDataDir();
        if (dataDir == null) {
            return path;
        }
        Path own = dataDir.toPath().toAbsolutePath();
        Path resolved = own.resolve(path);
        for (Path part = resolved; part != null && part.startsWith(own) && !part.equals(own); part = part.getParent()) {
            if (Files.isSymbolicLink(part) && Files.isDirectory(part)) {
                throw new HDTException(
                        part,
                        "RDF4J would empty the folder behind this link when the repository is deleted;"
                                + " remove the link, and configure that folder's own path");
            }
        }
        return resolved;
    }

    @Override
    protected NotifyingSailConnection getConnectionInternal() {
        return new HDTSailConnection(this, openSource());
    }

    private StatementSource openSource() {
        StatementSource open = source;
        if (open == null) {
            throw new SailException(this + " has been shut down");
        }
        return open;
    }

    @Override
    protected void shutDownInternal() {
        StatementSource open = source;
        source = null;
        try {
            serviceResolvers.shutDown();
        } finally {
            if (open != null) {
                open.close();
            }
        }
    }

    void forget(SailConnection closed) {
        connectionClosed(closed);
    }
}
