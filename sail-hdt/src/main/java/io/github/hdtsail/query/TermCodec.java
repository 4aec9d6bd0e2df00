package io.github.hdtsail.query;

import io.github.hdtsail.format.NodeReader;
import io.github.hdtsail.succinct.Bytes;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/** Turns a store's IDs into values and back. Decoding needs the store to be entered, and loses the scratch. */
@InternalUseOnly
public interface TermCodec {
    Value node(long id, NodeReader reader);

    IRI predicate(long id, Bytes scratch);

    Resource graph(long id, Bytes scratch);

    /** Returns the ID of a value as a subject or object, or a negative number. */
    long nodeId(Value value);

    /** Returns the ID of a value as a predicate, or a negative number. */
    long predicateId(Value value);

    /** Returns the ID of a named graph, or a negative number. */
    long graphId(Resource name);
}
