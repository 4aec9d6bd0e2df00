package io.github.hdtsail.config;

import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/** The properties of an {@link HDTSailConfig}. A relative path is taken from the repository's data folder. */
public final class HDTSailSchema {
    /** The namespace of all properties. */
    public static final String NAMESPACE = "urn:hdtsail:config:";

    /** An HDT file, or a folder of them. Required; several make one data set. */
    public static final IRI FILE = property("file");

    /** The kind of side index: foq or k2. */
    public static final IRI INDEX_KIND = property("indexKind");

    /** The folder of the side index, instead of the file's own. */
    public static final IRI INDEX_DIRECTORY = property("indexDirectory");

    /** The folder for what cannot lie beside the file, instead of the user's cache folder. */
    public static final IRI CACHE_DIRECTORY = property("cacheDirectory");

    /** Whether each opening checks the files and the side index in full: true or false. */
    public static final IRI VERIFY_ON_OPEN = property("verifyOnOpen");

    /** Whether each file is a named graph: true or false. */
    public static final IRI FILES_AS_GRAPHS = property("filesAsGraphs");

    /** Whether queries run on the Sail's own operators: true or false. */
    public static final IRI NATIVE_JOINS = property("nativeJoins");

    /** The bytes of heap that one query may hold, instead of a quarter of the maximum heap. */
    public static final IRI QUERY_MEMORY_LIMIT = property("queryMemoryLimit");

    /** The seconds that one query may take. Zero, the default, is no limit. */
    public static final IRI QUERY_TIME_LIMIT = property("queryTimeLimit");

    /** A namespace, as {@code ex=http://example.org/}. Repeatable. */
    public static final IRI PREFIX = property("prefix");

    /**
     * Whether validation refuses an absolute path that does not exist, for forms. It is never exported, so a stored
     * configuration still loads while its file is away.
     */
    public static final IRI CHECK_FILES = property("checkFiles");

    private HDTSailSchema() {}

    private static IRI property(String name) {
        return SimpleValueFactory.getInstance().createIRI(NAMESPACE, name);
    }
}
