package io.github.hdtsail.build;

import io.github.hdtsail.succinct.Bytes;
import java.io.IOException;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.jspecify.annotations.Nullable;

/**
 * Takes statements whose terms are in their {@linkplain io.github.hdtsail.format.Terms stored form}: without NUL,
 * without {@code xsd:string}, and with brackets around datatypes.
 */
@FunctionalInterface
@InternalUseOnly
public interface StatementSink {
    /** Adds a statement, copying what it needs. A null graph is the default graph. */
    void add(Bytes subject, Bytes predicate, Bytes object, @Nullable Bytes graph) throws IOException;
}
