package io.github.hdtsail.format;

import io.github.hdtsail.succinct.FrontCodedStrings;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;

/** Collects the sections of a {@link Dictionary} in temporary files. Each takes its terms in ascending order. */
@InternalUseOnly
public final class DictionaryWriter implements Closeable {
    /** What every other writer uses by default. */
    public static final int BLOCK_SIZE = 16;

    private final FrontCodedStrings.Writer shared;
    private final FrontCodedStrings.Writer subjects;
    private final FrontCodedStrings.Writer predicates;
    private final FrontCodedStrings.Writer objects;
    private final FrontCodedStrings.Writer graphs;

    public DictionaryWriter(Path scratchDirectory) {
        shared = new FrontCodedStrings.Writer(BLOCK_SIZE, scratchDirectory);
        subjects = new FrontCodedStrings.Writer(BLOCK_SIZE, scratchDirectory);
        predicates = new FrontCodedStrings.Writer(BLOCK_SIZE, scratchDirectory);
        objects = new FrontCodedStrings.Writer(BLOCK_SIZE, scratchDirectory);
        graphs = new FrontCodedStrings.Writer(BLOCK_SIZE, scratchDirectory);
    }

    /** Returns the section of terms that are both a subject and an object. */
    public FrontCodedStrings.Writer shared() {
        return shared;
    }

    /** Returns the section of terms that are a subject and no object. */
    public FrontCodedStrings.Writer subjects() {
        return subjects;
    }

    public FrontCodedStrings.Writer predicates() {
        return predicates;
    }

    /** Returns the section of terms that are an object and no subject. */
    public FrontCodedStrings.Writer objects() {
        return objects;
    }

    /** Returns the section of graph names, which only files with graphs have. The default graph is the empty string. */
    public FrontCodedStrings.Writer graphs() {
        return graphs;
    }

    void writeTo(FormatWriter out, boolean withGraphs) throws IOException {
        out.writeSection(shared);
        out.writeSection(subjects);
        out.writeSection(predicates);
        out.writeSection(objects);
        if (withGraphs) {
            out.writeSection(graphs);
        }
    }

    @Override
    public void close() throws IOException {
        try (shared;
                subjects;
                predicates;
                objects) {
            graphs.close();
        }
    }
}
