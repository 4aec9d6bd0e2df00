package io.github.hdtsail.cli.server;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.base.CoreDatatype;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFHandlerException;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFWriter;
import org.jspecify.annotations.Nullable;

/**
 * Streams expanded JSON-LD, with one node object for each run of statements that share a subject and a graph. RDF4J's
 * writer holds the whole result in memory first.
 */
final class JsonLdWriter extends AbstractRDFWriter {
    private static final JsonFactory JSON = new JsonFactory();

    private final JsonGenerator out;
    private @Nullable Statement previous;

    /** A key must not come twice in one object, so a predicate that returns starts another. */
    private final Set<IRI> predicates = new HashSet<>();

    JsonLdWriter(OutputStream stream) {
        try {
            out = JSON.createGenerator(stream);
            out.writeStartArray();
        } catch (IOException e) {
            throw new RDFHandlerException(e);
        }
    }

    @Override
    public RDFFormat getRDFFormat() {
        return RDFFormat.JSONLD;
    }

    @Override
    protected void consumeStatement(Statement statement) {
        try {
            moveTo(statement);
            writeValue(statement.getObject());
            previous = statement;
        } catch (IOException e) {
            throw new RDFHandlerException(e);
        }
    }

    /** Leaves the output inside the array for the statement's object. */
    private void moveTo(Statement next) throws IOException {
        Statement last = previous;
        boolean sameNode = last != null
                && last.getSubject().equals(next.getSubject())
                && Objects.equals(last.getContext(), next.getContext());
        if (last != null && sameNode && last.getPredicate().equals(next.getPredicate())) {
            return;
        }
        if (sameNode && predicates.add(next.getPredicate())) {
            out.writeEndArray();
        } else {
            endNode();
            startNode(next);
        }
        out.writeArrayFieldStart(next.getPredicate().stringValue());
    }

    private void startNode(Statement first) throws IOException {
        if (first.getContext() != null) {
            startObject(first.getContext());
            out.writeArrayFieldStart("@graph");
        }
        startObject(first.getSubject());
        predicates.clear();
        predicates.add(first.getPredicate());
    }

    private void endNode() throws IOException {
        for (int open = previous == null ? 0 : previous.getContext() == null ? 1 : 2; open > 0; open--) {
            out.writeEndArray();
            out.writeEndObject();
        }
    }

    private void startObject(Value node) throws IOException {
        out.writeStartObject();
        out.writeStringField("@id", node.isBNode() ? "_:" + node.stringValue() : node.stringValue());
    }

    private void writeValue(Value value) throws IOException {
        if (value instanceof Literal literal) {
            out.writeStartObject();
            out.writeStringField("@value", literal.getLabel());
            if (literal.getLanguage().isPresent()) {
                out.writeStringField("@language", literal.getLanguage().get());
            } else if (literal.getCoreDatatype() != CoreDatatype.XSD.STRING) {
                out.writeStringField("@type", literal.getDatatype().stringValue());
            }
        } else {
            startObject(value);
        }
        out.writeEndObject();
    }

    @Override
    public void handleComment(String comment) {
        // JSON has no comments.
    }

    @Override
    public void endRDF() {
        try {
            endNode();
            out.writeEndArray();
            out.flush();
        } catch (IOException e) {
            throw new RDFHandlerException(e);
        }
    }
}
