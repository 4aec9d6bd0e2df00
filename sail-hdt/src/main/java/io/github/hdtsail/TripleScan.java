package io.github.hdtsail;

import io.github.hdtsail.index.TripleCursor;
import io.github.hdtsail.succinct.Bytes;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;

/** The statements of a file without graphs. */
final class TripleScan extends StatementScan {
    private final TripleCursor cursor;

    TripleScan(StatementSource source, ResolvedPattern pattern, TripleCursor cursor, StopSignal stop) {
        super(source, pattern, stop);
        this.cursor = cursor;
    }

    @Override
    int read(long @Nullable [] s, long @Nullable [] p, long @Nullable [] o, int max) {
        return cursor.read(s, p, o, 0, max);
    }

    @Override
    Statement statement(Resource s, IRI p, Value o, int row, Bytes space) {
        return SimpleValueFactory.getInstance().createStatement(s, p, o);
    }

    @Override
    public String getIndexName() {
        return cursor.name();
    }
}
