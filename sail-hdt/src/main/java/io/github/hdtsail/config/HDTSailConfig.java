package io.github.hdtsail.config;

import static io.github.hdtsail.config.HDTSailSchema.CACHE_DIRECTORY;
import static io.github.hdtsail.config.HDTSailSchema.CHECK_FILES;
import static io.github.hdtsail.config.HDTSailSchema.FILE;
import static io.github.hdtsail.config.HDTSailSchema.FILES_AS_GRAPHS;
import static io.github.hdtsail.config.HDTSailSchema.INDEX_DIRECTORY;
import static io.github.hdtsail.config.HDTSailSchema.INDEX_KIND;
import static io.github.hdtsail.config.HDTSailSchema.NATIVE_JOINS;
import static io.github.hdtsail.config.HDTSailSchema.PREFIX;
import static io.github.hdtsail.config.HDTSailSchema.QUERY_MEMORY_LIMIT;
import static io.github.hdtsail.config.HDTSailSchema.QUERY_TIME_LIMIT;
import static io.github.hdtsail.config.HDTSailSchema.VERIFY_ON_OPEN;
import static io.github.hdtsail.config.PropertyReader.invalid;

import io.github.hdtsail.HDTSailOptions;
import io.github.hdtsail.index.IndexKind;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.sail.config.AbstractSailImplConfig;
import org.jspecify.annotations.Nullable;

/**
 * The configuration of an HDTSail, with the properties of {@link HDTSailSchema}. Only what differs from the defaults is
 * exported. Paths are kept as text, since a configuration is often written on another system than it is used on.
 */
public final class HDTSailConfig extends AbstractSailImplConfig {
    private final Map<String, String> prefixes = new TreeMap<>();
    private List<String> files;
    private IndexKind indexKind = IndexKind.FOQ;
    private @Nullable String indexDirectory;
    private @Nullable String cacheDirectory;
    private boolean verifyOnOpen;
    private boolean filesAsGraphs;
    private boolean nativeJoins = true;
    private @Nullable Long queryMemoryLimit;
    private long queryTimeLimit;
    private boolean checkFiles;

    /** Creates a configuration without files. */
    public HDTSailConfig() {
        this(new String[0]);
    }

    /** Creates a configuration for these files or folders. */
    public HDTSailConfig(String... files) {
        super(HDTSailFactory.SAIL_TYPE);
        this.files = List.of(files);
    }

    /** Returns the files and folders. */
    public List<String> getFiles() {
        return files;
    }

    /** Sets {@link HDTSailSchema#FILE}. */
    public HDTSailConfig setFiles(List<String> files) {
        this.files = List.copyOf(files);
        return this;
    }

    /** Returns the kind of side index. */
    public IndexKind getIndexKind() {
        return indexKind;
    }

    /** Sets {@link HDTSailSchema#INDEX_KIND}. */
    public HDTSailConfig setIndexKind(IndexKind kind) {
        indexKind = Objects.requireNonNull(kind);
        return this;
    }

    /** Returns the folder of the side index, if one is set. */
    public Optional<String> getIndexDirectory() {
        return Optional.ofNullable(indexDirectory);
    }

    /** Sets {@link HDTSailSchema#INDEX_DIRECTORY}, or with null unsets it. */
    public HDTSailConfig setIndexDirectory(@Nullable String directory) {
        indexDirectory = directory;
        return this;
    }

    /** Returns the cache folder, if one is set. */
    public Optional<String> getCacheDirectory() {
        return Optional.ofNullable(cacheDirectory);
    }

    /** Sets {@link HDTSailSchema#CACHE_DIRECTORY}, or with null unsets it. */
    public HDTSailConfig setCacheDirectory(@Nullable String directory) {
        cacheDirectory = directory;
        return this;
    }

    /** Tells whether each opening checks everything. */
    public boolean getVerifyOnOpen() {
        return verifyOnOpen;
    }

    /** Sets {@link HDTSailSchema#VERIFY_ON_OPEN}. */
    public HDTSailConfig setVerifyOnOpen(boolean verify) {
        verifyOnOpen = verify;
        return this;
    }

    /** Tells whether each file is a named graph. */
    public boolean getFilesAsGraphs() {
        return filesAsGraphs;
    }

    /** Sets {@link HDTSailSchema#FILES_AS_GRAPHS}. */
    public HDTSailConfig setFilesAsGraphs(boolean asGraphs) {
        filesAsGraphs = asGraphs;
        return this;
    }

    /** Tells whether queries run on the Sail's own operators. */
    public boolean getNativeJoins() {
        return nativeJoins;
    }

    /** Sets {@link HDTSailSchema#NATIVE_JOINS}. */
    public HDTSailConfig setNativeJoins(boolean enabled) {
        nativeJoins = enabled;
        return this;
    }

    /** Returns a query's memory limit in bytes, if one is set. */
    public Optional<Long> getQueryMemoryLimit() {
        return Optional.ofNullable(queryMemoryLimit);
    }

    /** Sets {@link HDTSailSchema#QUERY_MEMORY_LIMIT}, or with null unsets it. */
    public HDTSailConfig setQueryMemoryLimit(@Nullable Long bytes) {
        queryMemoryLimit = bytes;
        return this;
    }

    /** Returns a query's time limit in seconds, or zero if there is none. */
    public long getQueryTimeLimit() {
        return queryTimeLimit;
    }

    /** Sets {@link HDTSailSchema#QUERY_TIME_LIMIT}. */
    public HDTSailConfig setQueryTimeLimit(long seconds) {
        queryTimeLimit = seconds;
        return this;
    }

    /** Returns the namespaces by prefix. */
    public Map<String, String> getPrefixes() {
        return Collections.unmodifiableMap(prefixes);
    }

    /** Adds a {@link HDTSailSchema#PREFIX}. */
    public HDTSailConfig setPrefix(String prefix, String namespace) {
        prefixes.put(prefix, namespace);
        return this;
    }

    @Override
    public void validate() {
        super.validate();
        if (files.isEmpty()) {
            throw invalid(FILE, "the path of an HDT file is required");
        }
        for (Path file : paths()) {
            if (checkFiles && file.isAbsolute() && !Files.exists(file)) {
                throw invalid(FILE, "there is no file or folder " + file);
            }
        }
        options();
    }

    List<Path> paths() {
        return files.stream().map(file -> path(FILE, file)).toList();
    }

    HDTSailOptions options() {
        HDTSailOptions.Builder options = HDTSailOptions.builder()
                .indexKind(indexKind)
                .verifyOnOpen(verifyOnOpen)
                .filesAsGraphs(filesAsGraphs)
                .nativeJoins(nativeJoins);
        getIndexDirectory().ifPresent(directory -> options.indexDirectory(path(INDEX_DIRECTORY, directory)));
        getCacheDirectory().ifPresent(directory -> options.cacheDirectory(path(CACHE_DIRECTORY, directory)));
        try {
            prefixes.forEach(options::prefix);
        } catch (IllegalArgumentException e) {
            throw invalid(PREFIX, String.valueOf(e.getMessage()));
        }
        if (queryMemoryLimit != null) {
            if (queryMemoryLimit <= 0) {
                throw invalid(QUERY_MEMORY_LIMIT, "expected a positive number of bytes, found " + queryMemoryLimit);
            }
            options.queryMemoryLimit(queryMemoryLimit);
        }
        if (queryTimeLimit < 0) {
            throw invalid(QUERY_TIME_LIMIT, "expected zero or more seconds, found " + queryTimeLimit);
        }
        return options.queryTimeLimit(Duration.ofSeconds(queryTimeLimit)).build();
    }

    private static Path path(IRI property, String text) {
        if (text.chars().anyMatch(Character::isISOControl)) {
            throw invalid(property, "the path has a control character; write a backslash as \\\\, or use / instead");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw invalid(property, "not a path: " + e.getMessage());
        }
    }

    @Override
    public Resource export(Model model) {
        Resource node = super.export(model);
        ValueFactory values = SimpleValueFactory.getInstance();
        model.setNamespace("hdtsail", HDTSailSchema.NAMESPACE);
        files.forEach(file -> model.add(node, FILE, values.createLiteral(file)));
        getIndexDirectory().ifPresent(directory -> model.add(node, INDEX_DIRECTORY, values.createLiteral(directory)));
        getCacheDirectory().ifPresent(directory -> model.add(node, CACHE_DIRECTORY, values.createLiteral(directory)));
        if (indexKind != IndexKind.FOQ) {
            model.add(node, INDEX_KIND, values.createLiteral(PropertyReader.spelling(indexKind)));
        }
        if (verifyOnOpen) {
            model.add(node, VERIFY_ON_OPEN, values.createLiteral(true));
        }
        if (filesAsGraphs) {
            model.add(node, FILES_AS_GRAPHS, values.createLiteral(true));
        }
        if (!nativeJoins) {
            model.add(node, NATIVE_JOINS, values.createLiteral(false));
        }
        getQueryMemoryLimit().ifPresent(bytes -> model.add(node, QUERY_MEMORY_LIMIT, values.createLiteral(bytes)));
        if (queryTimeLimit != 0) {
            model.add(node, QUERY_TIME_LIMIT, values.createLiteral(queryTimeLimit));
        }
        prefixes.forEach(
                (prefix, namespace) -> model.add(node, PREFIX, values.createLiteral(prefix + "=" + namespace)));
        return node;
    }

    @Override
    public void parse(Model model, Resource node) {
        super.parse(model, node);
        PropertyReader properties = new PropertyReader(model, node);
        setFiles(properties.all(FILE));
        indexKind = properties.choice(INDEX_KIND, IndexKind.class).orElse(IndexKind.FOQ);
        indexDirectory = properties.text(INDEX_DIRECTORY).orElse(null);
        cacheDirectory = properties.text(CACHE_DIRECTORY).orElse(null);
        verifyOnOpen = properties.flag(VERIFY_ON_OPEN).orElse(false);
        filesAsGraphs = properties.flag(FILES_AS_GRAPHS).orElse(false);
        nativeJoins = properties.flag(NATIVE_JOINS).orElse(true);
        queryMemoryLimit = properties.number(QUERY_MEMORY_LIMIT).orElse(null);
        queryTimeLimit = properties.number(QUERY_TIME_LIMIT).orElse(0L);
        checkFiles = properties.flag(CHECK_FILES).orElse(false);
        prefixes.clear();
        properties.all(PREFIX).forEach(this::parsePrefix);
        properties.refuseOthers();
    }

    private void parsePrefix(String declaration) {
        String[] parts = declaration.split("=", 2);
        if (parts.length < 2) {
            throw invalid(PREFIX, "expected PREFIX=NAMESPACE, found \"" + declaration + "\"");
        }
        if (prefixes.put(parts[0].strip(), parts[1].strip()) != null) {
            throw invalid(PREFIX, "\"" + parts[0] + "\" is declared twice");
        }
    }
}
