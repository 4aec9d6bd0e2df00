package io.github.hdtsail.cli.server;

import io.github.hdtsail.HDTSail;
import io.github.hdtsail.format.UnsupportedHDTException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Namespace;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.vocabulary.DC;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.SailConnection;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The data set that is served, and what is known about it from the start. Thread-safe. */
final class Publication {
    private final HDTSail sail;
    private final Repository repository;
    private final List<Path> files;
    private final @Nullable String base;
    private final Model header;
    private final String fingerprint;
    private final long statements;
    private final boolean hasGraphs;
    private final Map<String, String> prefixes = new TreeMap<>();

    Publication(HDTSail sail, List<Path> files, @Nullable String base) {
        this.sail = sail;
        this.files = List.copyOf(files);
        this.base = base;
        repository = new SailRepository(sail);
        repository.init();
        header = headerOf(sail).unmodifiable();
        fingerprint = sail.getFingerprint();
        try (SailConnection connection = sail.getConnection();
                CloseableIteration<? extends Resource> graphs = connection.getContextIDs();
                CloseableIteration<? extends Namespace> namespaces = connection.getNamespaces()) {
            statements = connection.size();
            hasGraphs = graphs.hasNext();
            namespaces.forEachRemaining(namespace -> prefixes.put(namespace.getPrefix(), namespace.getName()));
        }
    }

    /** Nothing depends on the header, so one that is past its limits does not keep the data from being served. */
    private static Model headerOf(HDTSail sail) {
        try {
            return sail.getHeader();
        } catch (UnsupportedHDTException e) {
            LoggerFactory.getLogger(Publication.class).warn("Serving without the header: {}", e.getMessage());
            return new LinkedHashModel();
        }
    }

    HDTSail sail() {
        return sail;
    }

    Repository repository() {
        return repository;
    }

    List<Path> files() {
        return files;
    }

    /** Returns what the data set's own IRIs start with, if the operator has said. */
    @Nullable
    String base() {
        return base;
    }

    /** Returns the files' headers. They often name the file that the data set was made from, which is not for clients. */
    Model header() {
        return header;
    }

    /** Returns the header's subjects that stand for the data set: one for each file, as a rule. */
    Set<Resource> datasets() {
        return header.filter(null, VOID.TRIPLES, null).subjects();
    }

    /** Returns the header's title, or else the names of the files. */
    String title() {
        for (IRI property : List.of(DCTERMS.TITLE, DC.TITLE, RDFS.LABEL)) {
            for (Statement title : header.filter(null, property, null)) {
                if (datasets().contains(title.getSubject())
                        && !title.getObject().stringValue().isBlank()) {
                    return title.getObject().stringValue();
                }
            }
        }
        return files.get(0).getFileName() + (files.size() == 1 ? "" : " and " + (files.size() - 1) + " more");
    }

    String fingerprint() {
        return fingerprint;
    }

    long statements() {
        return statements;
    }

    boolean hasGraphs() {
        return hasGraphs;
    }

    /** Returns the well-known namespaces that the data uses, by prefix. */
    Map<String, String> prefixes() {
        return Collections.unmodifiableMap(prefixes);
    }
}
