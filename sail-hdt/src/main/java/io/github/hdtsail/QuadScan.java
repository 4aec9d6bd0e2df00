package io.github.hdtsail;

import io.github.hdtsail.index.QuadCursor;
import io.github.hdtsail.succinct.Bytes;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;

/** The statements of a file with graphs. */
final class QuadScan extends StatementScan {
    private static final long[] NO_GRAPHS = {};

    private final ValueBridge values;
    private final QuadCursor cursor;
    private final long defaultGraph;
    private long[] graphs = NO_GRAPHS;

    QuadScan(StatementSource source, ResolvedPattern pattern, QuadCursor cursor, long defaultGraph, StopSignal stop) {
        super(source, pattern, stop);
        this.values = source.values();
        this.cursor = cursor;
        this.defaultGraph = defaultGraph;
    }

    @Override
    int read(long @Nullable [] s, long @Nullable [] p, long @Nullable [] o, int max) {
        if (graphs.length < max) {
            graphs = new long[max];
        }
        return cursor.read(s, p, o, graphs, max);
    }

    @Override
    Statement statement(Resource s, IRI p, Value o, int row, Bytes space) {
        return graphs[row] == defaultGraph
                ? SimpleValueFactory.getInstance().createStatement(s, p, o)
                : SimpleValueFactory.getInstance().createStatement(s, p, o, values.graph(graphs[row], space));
    }

    @Override
    public String getIndexName() {
        return cursor.name();
    }
}
